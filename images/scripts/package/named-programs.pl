#!/usr/bin/perl
# Lists the container's programs that a package's files name by path, for rootfs/build-programs.pl. Each line has a word,
# the program and the file. The word is "asked" if nothing that the stage was given holds the path: then the build has it
# from the container, whether by find_program, AC_PATH_PROG, "which" or any other way. Otherwise it is "stated".
use strict;

my $top = $ENV{DESTDIR};
my $largest = 256 << 20;
my $program = qr{(?<![\w.+/\})-])((?:(?:/usr)?/s?bin|/opt/embtk/stand-ins)/[\w.+-]++)(?!/)};
# A whole system has these. The check of scripts looks after them.
my %is_usual = map { $_ => 1 } qw(/bin/sh /usr/bin/env);

sub content_of {
  my ($path) = @_;
  return readlink $path if -l $path;
  open my $file, '<', $path or return '';
  read $file, my $bytes, $largest;
  return '' if index($bytes, 'bin/') < 0 && index($bytes, '/stand-ins/') < 0;
  $bytes =~ s/^[ \t]*(?:#(?!!)|;|\/\/|--\s).*//mg if index($bytes, "\0") < 0;
  return $bytes;
}

my %files_naming;
{
  local $/ = "\0";
  open my $paths, '-|', 'find', $top, '-type', 'f,l', '-printf', '/%P\0' or die "find: $!\n";
  for my $path (grep { chomp; !m{[\t\n]|^/usr/(?:include|share/(?:doc|man|info))/|\.a\z} } <$paths>) {
    my $bytes = content_of("$top$path");
    $files_naming{$1}{$path} = 1 while $bytes =~ /$program/g;
  }
  close $paths or die "cannot list $top\n";
}
my @programs = sort grep { !$is_usual{$_} && -f && -x _ && !lstat "$top$_" } keys %files_naming;
exit unless @programs;

open my $list, '<', '/build/.stated-programs' or die "the list of stated programs: $!\n";
my %is_in_source = map { chomp; $_ => 1 } <$list>;

# Besides the source, a path may come from the recipe, or from a dependency's header or library.
sub is_stated {
  my ($path) = @_;
  return 0 if $path =~ m{^/opt/};
  return 1 if $is_in_source{ $path =~ s{^/usr}{}r };
  my @given = grep { -e } glob('/stage/env.sh /stage/{prepare,build,install}/*.sh /stage/fragments'), $ENV{SYSROOT};
  return system('grep', '-rqwF', '-e', $path, @given) == 0;
}

for my $path (@programs) {
  my $word = is_stated($path) ? 'stated' : 'asked';
  print "$word\t$path\t$_\n" for sort keys %{ $files_naming{$path} };
}
