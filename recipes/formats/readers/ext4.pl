#!/usr/bin/perl
# Lists an ext2, ext3 or ext4 image by asking debugfs, whose "rdump" leaves out devices, hard links and capabilities.
use strict;
use Digest::MD5;

# Runs a command for each inode. The reader of each answer gets the inode's number and debugfs's output.
sub ask {
  my ($command, $read, @numbers) = @_;
  return unless @numbers;
  open my $commands, '>', 'commands' or die "commands: $!\n";
  printf $commands "$command\n", "<$_>" for @numbers;
  close $commands;
  open my $answers, '-|:raw', 'debugfs -f commands "$IMAGE" 2>log' or die "debugfs: $!\n";
  <$answers>;
  for my $at (0 .. $#numbers) {
    # debugfs repeats each command before its answer.
    local $/ = $at < $#numbers ? sprintf "debugfs: $command\n", "<$numbers[$at + 1]>" : undef;
    $read->($numbers[$at], $answers);
  }
  close $answers;
  # Its status is always 0. Besides its version, it writes only failures to standard error.
  my (undef, @failures) = do { local @ARGV = 'log'; <> };
  die @failures if @failures;
}

sub answer { return readline($_[0]) =~ s{\Q$/\E\z}{}r }

my (%inodes, %paths);
my @folders = (2);
$paths{2} = [''];
while (my @level = splice @folders) {
  ask('ls -p %s', sub {
    my ($folder, $answers) = @_;
    my $text = answer($answers);
    while ($text =~ m{^/(\d+)/(\d+)/(-?\d+)/(-?\d+)/([^/]*)/(\d*)/$}gm) {
      my ($number, $mode, $uid, $gid, $name, $size) = ($1, $2, $3 & 0xffffffff, $4 & 0xffffffff, $5, $6);
      next if !$number || $name eq '..';
      $inodes{$number} //= { mode => $mode, type => oct($mode) >> 12, owner => "$uid:$gid", size => $size };
      next if $name eq '.';
      push @{ $paths{$number} }, "$paths{$folder}[0]/$name";
      push @folders, $number if $inodes{$number}{type} == 4;
    }
  }, @level);
}
my @numbers = sort { $a <=> $b } keys %inodes;

ask('stat %s', sub {
  my ($inode, $text) = ($inodes{ $_[0] }, answer($_[1]));
  if ($text =~ /^Fast link dest: "(.*)"$/ms) { $inode->{content} = $1 }
  elsif ($text =~ /Device major\/minor number: (\d+):(\d+)/) { $inode->{content} = (0 + $1) . ',' . (0 + $2) }
  elsif ($text =~ /^  security\.capability \(\d+\) = ([\da-f ]+)$/m) { $inode->{capabilities} = $1 =~ tr/ //dr }
}, @numbers);

ask('cat %s', sub {
  my ($inode, $answers) = ($inodes{ $_[0] }, $_[1]);
  my ($digest, $bytes) = (Digest::MD5->new);
  for (my $left = $inode->{size}; $left > 0; $left -= length $bytes) {
    read $answers, $bytes, $left < 1 << 18 ? $left : 1 << 18 or last;
    $digest->add($bytes);
  }
  $inode->{content} = $inode->{type} == 10 ? $bytes : "$inode->{size} " . $digest->hexdigest;
  <$answers>;
}, grep { $inodes{$_}{type} =~ /^(8|10)$/ && !defined $inodes{$_}{content} } @numbers);

for my $number (@numbers) {
  my $inode = $inodes{$number};
  print map { "$_\0" } $_ || '/', @$inode{qw(mode owner)}, $number, @$inode{qw(content capabilities)} for @{ $paths{$number} };
}
