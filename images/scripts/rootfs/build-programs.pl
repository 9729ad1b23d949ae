#!/usr/bin/perl
# build-programs.pl ORIGIN REMOVED WAIVED LENIENT: for each program of a build's container that a package names by its path
# and the tree lacks there, makes a link to the tree's program of that name. If there is none, and the package had the
# path from the container, it fails. package/named-programs.pl makes the lists.
#   ORIGIN   the list to which each link is added
#   REMOVED  a regular expression of the paths that the manifest keeps out
#   WAIVED   the programs that the device does without, with spaces between them
#   LENIENT  the packages that are known to work without such programs
use strict;
require(__FILE__ =~ s{[^/]*\z}{yaml-text.pl}r);

my ($origin, $removed, $waived, $lenient) = @ARGV;
my %is_waived = map { $_ => 1 } split ' ', $waived;
my %is_lenient = map { $_ => 1 } split ' ', $lenient;
my $top = $ENV{ROOTFS};
my $failed;

# Follows links as the device would, so that none leads into the container. It gives nothing for a path that is missing.
sub real {
  my @ahead = split m{/}, $_[0];
  my ($real, $links) = ('', 0);
  while (defined(my $name = shift @ahead)) {
    next if $name eq '' || $name eq '.';
    if ($name eq '..') { $real =~ s{/[^/]*\z}{}; next }
    return if !lstat "$top$real/$name" || $links > 40;
    if (!-l _) { $real .= "/$name"; next }
    $links++;
    my $target = readlink "$top$real/$name";
    $real = '' if $target =~ m{^/};
    unshift @ahead, split m{/}, $target;
  }
  return $real;
}

# The file may have been removed, replaced or stripped since.
sub still_names {
  my ($path, $program) = @_;
  my ($folder, $name) = $path =~ m{(.*)/(.*)};
  my $whole = $top . (real($folder) // return) . "/$name";
  return readlink($whole) eq $program if -l $whole;
  return -f _ && system('grep', '-qF', '-e', $program, $whole) == 0;
}

sub link_to_other {
  my ($program) = @_;
  my ($folder, $name) = $program =~ m{^((?:/usr)?/s?bin)/(.*)} or return;
  my ($other) = grep { -f $top . (real($_) // '') } map { "$_/$name" } qw(/usr/sbin /usr/bin /sbin /bin /usr/local/bin);
  my $link = (real($folder) // return) . "/$name";
  return if !$other || $link =~ $removed || lstat "$top$link";
  symlink '../' x ($link =~ tr{/}{} - 1) . substr($other, 1), "$top$link" or die "$link: $!\n";
  open my $list, '>>', $origin or die "$origin: $!\n";
  print $list "$link\0";
  print "$link becomes a link to $other.\n";
  return 1;
}

my %is_told;
for my $list (sort glob '/build/package-*/usr/lib/embtk/programs/*') {
  my ($package) = $list =~ m{^/build/package-([^/]*)};
  open my $lines, '<', $list or die "$list: $!\n";
  for (<$lines>) {
    chomp;
    my ($word, $program, $path) = split /\t/;
    next if $is_waived{$program} || $is_told{$program} || defined real($program);
    next if $path =~ $ENV{UNCHECKED} || !still_names($path, $program) || link_to_other($program);
    next if $word ne 'asked' || $is_lenient{$package};
    print STDERR "error: $path, from the package $package, names $program, which its build found in the container and ",
      'the image lacks. Add the package that has it to "depends", or give the build the path on the device in ',
      '"configure-args" or "env". If it is never run, add "', yaml_text($program), qq(: false" under "rootfs.needs".\n);
    $failed = $is_told{$program} = 1;
  }
}
exit 1 if $failed;
