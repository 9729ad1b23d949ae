#!/usr/bin/perl
# Lists a new JFFS2 image. The structures are those of Linux's include/uapi/linux/jffs2.h. Of mtd-utils' readers, jffs2dump
# shows no owner or content, and jffs2reader reads one file at a time in the machine's own byte order.
use strict;
use Compress::Raw::Zlib;
use Digest::MD5;

my $order = $ENV{ENDIAN} eq 'big' ? '>' : '<';
open my $file, '<:raw', $ENV{IMAGE} or die "$ENV{IMAGE}: $!\n";
my $inflater = Compress::Raw::Zlib::Inflate->new;
# The top folder has no node, so the kernel makes it up.
my %inodes = (1 => { mode => 040755, owner => '0:0' });
my (%children, $at);

sub check {
  my ($bytes, $sum) = @_;
  (Compress::Raw::Zlib::crc32($bytes, 0xffffffff) ^ 0xffffffff) == $sum or die "The node at $at has a wrong CRC.\n";
}

sub read_name {
  my ($node) = @_;
  my ($parent, $number, $length, $node_sum, $name_sum) = unpack "(x12 L x4 L x4 C x3 L L)$order", $node;
  my $name = substr $node, 40, $length;
  check(substr($node, 0, 32), $node_sum);
  check($name, $name_sum);
  $children{$parent}{$name} = $number;
}

# mkfs.jffs2 writes a file's pieces in order.
sub read_inode {
  my ($node) = @_;
  my ($number, $mode, $uid, $gid, $size, $offset, $stored, $compression, $data_sum, $node_sum) =
    unpack "(x12 L x4 L S S L x12 L L x4 C x3 L L)$order", $node;
  my $data = substr $node, 68, $stored;
  check(substr($node, 0, 60), $node_sum);
  check($data, $data_sum);
  if ($compression == 6) {
    $inflater->inflateReset;
    $inflater->inflate(my $packed = $data, $data) == Z_STREAM_END or die "The node at $at cannot be inflated.\n";
  } elsif ($compression) { die "The node at $at has the unknown compression $compression.\n" }
  my $inode = $inodes{$number} //= { digest => Digest::MD5->new, end => 0 };
  $offset == $inode->{end} or die "The node at $at does not follow the one before.\n";
  @$inode{qw(mode owner size)} = ($mode, "$uid:$gid", $size);
  $inode->{end} += length $data;
  if ($mode >> 12 == 8) { $inode->{digest}->add($data) }
  elsif ($mode >> 12 == 10) { $inode->{content} = $data }
  elsif (length $data) { $inode->{content} = join ',', unpack 'CC', pack 'n', unpack "S$order", $data }
}

for (my $start = 0; read $file, my $block, $ENV{ERASE_BLOCK}; $start += $ENV{ERASE_BLOCK}) {
  pos $block = 0;
  while ($block =~ /\G(?:\xff{4})*+(?=.)/gcs) {
    $at = $start + pos $block;
    my $header = substr $block, pos $block, 12;
    my ($magic, $type, $length, $sum) = unpack "(S S L L)$order", $header;
    $magic == 0x1985 or die "There is no node at $at.\n";
    check(substr($header, 0, 8), $sum);
    pos($block) + $length <= length $block or die "The node at $at crosses the end of an erase block.\n";
    my $node = substr $block, pos $block, $length;
    read_name($node) if $type == 0xe001;
    read_inode($node) if $type == 0xe002;
    pos $block += $length + -$length % 4;
  }
}

sub list {
  my ($path, $number) = @_;
  my $inode = $inodes{$number} or return;
  $inode->{content} //= $inode->{mode} >> 12 == 8 ? "$inode->{size} " . $inode->{digest}->hexdigest : '';
  printf "%s\0%o\0%s\0%d\0%s\0\0", $path || '/', @$inode{qw(mode owner)}, $number, $inode->{content};
  list("$path/$_", $children{$number}{$_}) for keys %{ $children{$number} };
}
list('', 1);
