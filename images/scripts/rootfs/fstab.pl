# fstab.pl LINE...: settles the finished tree's /etc/fstab. It adds those of the partitions' lines that it lacks, puts
# all in the order in which they can be mounted, makes their folders, and gives owners their numbers.
use strict;
use File::Path 'make_path';
use List::Util 'first';
use Fstab;

my $root = $ENV{ROOTFS};
my $file = "$root/etc/fstab";
exit if -l "$root/etc" || -l $file;
my $old_text = read_fstab();
my @lines = parse_fstab($old_text);

for my $own (parse_fstab(join "\n", @ARGV)) {
  my ($same) = grep { $_->{source} eq $own->{source} && $_->{point} eq $own->{point} } @lines;
  @lines = ((grep { !$own->{folder} || $_->{point} ne $own->{point} } @lines), $same = $own) unless $same;
  $same->{is_partition} = 1;
}

sub lies_below {
  my ($line, $other) = @_;
  return $line->{folder} && $line->{folder} ne $other->{folder} && lies_in($line->{folder}, $other->{folder});
}

# A mount comes after those above its folder, and after those that hold its source.
sub needs {
  my ($line, $other) = @_;
  return 0 if $line == $other || !$other->{folder} || $other->{folder} eq '/';
  return lies_below($line, $other) || grep { lies_in($_, $other->{folder}) } @{ $line->{sources} };
}

sub reaches {
  my ($line, $goal, $seen) = @_;
  return $line == $goal || grep { needs($line, $_) && !$seen->{$_}++ && reaches($_, $goal, $seen) } @lines;
}

# Of lines that need each other, the first stays first: it means the folder that the second will cover.
sub is_ready {
  my ($line) = @_;
  return !grep { needs($line, $_) && (lies_below($line, $_) || !reaches($_, $line, {})) } @lines;
}

my @sorted;
while (@lines) {
  my $next = (first { is_ready($_) } @lines) // $lines[0];
  push @sorted, $next;
  @lines = grep { $_ != $next } @lines;
}

sub programs { return grep { -l || -f } map { glob "$root/{,usr/}{,s}bin/$_" } @_ }

my $failed;
sub refuse { print STDERR "error: /etc/fstab: @_\n"; $failed = 1 }

# The kernel takes only numbers for uid= and gid=.
sub number_of {
  my ($line, $key, $name) = @_;
  return $name if $line->{type} eq 'udf' && $name =~ /^(forget|ignore)$/;
  my ($kind, $table) = $key eq 'uid' ? qw(user /etc/passwd) : qw(group /etc/group);
  if (open my $in, '<', $root . real_path($table)) {
    while (my $row = <$in>) { return $1 if $row =~ /^\Q$name\E:[^:]*:(\d+):/ }
  }
  refuse "$line->{point} has $key=$name, and the image has no such $kind. Add it to \"${kind}s\", or write a number.";
  return $name;
}

for my $line (grep { $_->{source} && $_->{point} ne '/' } @sorted) {
  my ($source, $type, $folder) = @$line{qw(source type folder)};
  if (my ($before, $options, $after) = $line->{text} =~ /\A((?:.*\n)*\h*(?:\S+\h+){3})(\S+)(.*\n)\z/) {
    $options =~ s/(?<![^,])([ug]id)=([^\d,][^,]*)/"$1=" . number_of($line, "$1", "$2")/ge;
    $line->{text} = "$before$options$after";
  }
  # The other types have no checker, or one that does nothing.
  if ($line->{pass} && $type =~ /^(ext[234]|vfat|msdos|exfat|f2fs)$/ && !programs("fsck.$type")) {
    refuse "the last field of $line->{point} asks for a check, and the image has no fsck.$type.",
      'Add the package that has it, or write 0 there.';
  }
  if ($source =~ m{^(PART(UUID|LABEL)=|/dev/disk/by-part)} && !$line->{option}{noauto} && !grep { !-l } programs('blkid')) {
    refuse "BusyBox cannot find $source. Name it by UUID= or LABEL=, or add the package util-linux.";
  }
  next if !$folder || $line->{is_partition} || $folder =~ m{^/(dev|proc|sys)(/|$)} || -e "$root$folder";
  my $is_file = $line->{option}{bind} && $source =~ m{^/} && -f $root . real_path($source);
  make_path($root . ($is_file ? $folder =~ s{/[^/]*$}{}r : $folder), { error => \my $errors });
  if (@$errors) { refuse "$line->{point} lies below a file. Choose another folder." }
  elsif ($is_file) { open my $made, '>', "$root$folder" or die "$folder: $!" }
}

my $text = join '', map { $_->{text} } @sorted;
if ($text ne $old_text) {
  open my $out, '>', $file or die "$file: $!";
  print $out $text;
}
exit $failed;
