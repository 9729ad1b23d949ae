#!/usr/bin/perl
# Prints a warning for each file of the tree that would look, on the device, for a folder that only a stage has.
# The arguments are the lists that gather.sh describes. An overlay was not made in a stage, so its paths are as meant.
use strict;

my $end = qr{(?![\w.+-])};
my $installed = qr{\Q$ENV{DESTDIR}\E(?:/root)?/+(?:usr|etc|var|s?bin|lib|opt|run|srv)$end};
my $in_text = qr{$installed|/build/(?:src|objects|files)$end|/opt/embtk/(?:sysroot|host|tools|stand-ins)$end};
# A program names its sources and headers in messages, and may quote its compiler's flags. Neither is opened.
my $in_program = qr{$installed(?!/include)|/opt/embtk/(?:sysroot|host)/+(?:usr/)?(?:etc|var|s?bin|libexec|share)$end};
my $largest = 64 << 20;

sub path_in {
  my ($path, $file) = @_;
  read $file, my $bytes, 4;
  my $is_program = $bytes eq "\x7fELF";
  return unless $is_program || $bytes =~ /^#!/ || $path =~ m{^/etc/|\.(?:conf|cfg|ini|service|rules)$};
  read $file, $bytes, $largest, 4;
  return if index($bytes, "$ENV{DESTDIR}/") < 0 && index($bytes, '/build/') < 0 && index($bytes, '/opt/embtk/') < 0;
  return $bytes =~ /\0($in_program[!-~]*)/ ? $1 : () if $is_program;
  return if $bytes =~ /\0/;
  $bytes =~ s/^[ \t]*(?:#(?!!)|;|\/\/).*//mg;
  return $bytes =~ m{(?<![\w.+/\})-])($in_text[^\s"'`:;,<>()]*)} ? $1 : ();
}

my %title_of;
$/ = "\0";
for my $list (@ARGV) {
  open my $items, '<', $list or die "$list: $!\n";
  chomp(my ($title, $stages, @paths) = <$items>);
  $title_of{$_} = $stages || $title =~ /post-build/ ? $title : undef for @paths;
}

for my $path (sort grep { $title_of{$_} && !/$ENV{UNCHECKED}/ } keys %title_of) {
  my $whole = $ENV{ROOTFS} . $path;
  next if -l $whole || !-f _;
  open my $file, '<', $whole or next;
  my ($found) = path_in($path, $file) or next;
  my $warning = "$path, from $title_of{$path}, names $found, which exists only during the build. Have it name the path "
    . 'on the device: $DESTDIR and $SYSROOT do not belong in a prefix. If nothing uses it, list the file under '
    . '"rootfs: { unchecked: … }".';
  print $warning =~ tr/\n/?/r, "\n";
}
