#!/usr/bin/perl
# symbols.pl TREE FOLDER…: for each program and library of the tree, finds the file in the folders that it was stripped
# from. It goes by their content, so a file may have been moved, and one that was replaced gets no wrong symbols.
# $DESTDIR gets:
#   root/       those files at their paths in the tree, and the links that lead to them: a sysroot for gdb
#   .build-id/  a link to each by its build id
#   index       "embtk symbols 1", then for each path in root/: the SHA-256 of the tree's file, a tab, and the path
use strict;
use Digest::SHA;
use File::Copy;
use File::Find;
use File::Path 'make_path';
use File::Spec;

my ($tree, @folders) = @ARGV;
my $out = $ENV{DESTDIR};

sub paths_in {
  my @paths;
  find { no_chdir => 1, wanted => sub { push @paths, $_ } }, @_;
  return sort @paths;
}

# Gives a hash of what the file loads, which stripping leaves alone, its build id, and whether it has debugging
# information. Gives nothing if the file is not the target's.
sub identify {
  my ($path) = @_;
  return if -l $path || !-f _;
  open my $file, '<', $path or die "$path: $!\n";
  read $file, my $header, 64;
  return if unpack('H40', $header) !~ $ENV{ELF_HEADER};
  my $bytes = $header . do { local $/; <$file> };
  my $word = ord(substr $header, 4) == 2 ? 'Q' : 'L';
  my $order = ord(substr $header, 5) == 2 ? '>' : '<';
  my ($sections, $size, $count) = eval { unpack "x24 (x[${word}2] $word x10 S2)$order", $header };
  my ($hash, $id, $loaded) = Digest::SHA->new(1);
  for my $index (0 .. $count - 1) {
    my ($type, $flags, $address, $offset, $length) =
      eval { unpack "(x4 L ${word}4)$order", substr $bytes, $sections + $index * $size, $size };
    # Types 1 and 7 are a program's own bytes and notes. Flag 2 says that they are loaded.
    next unless ($type == 1 || $type == 7) && $flags & 2;
    my $content = substr $bytes, $offset, $length;
    $hash->add("$address $length ", $content);
    $loaded = 1;
    my (undef, $id_length, $note, $owner) = $type == 7 ? unpack "(L3)$order a4", $content : ();
    $id = unpack 'H*', substr $content, 16, $id_length if $note == 3 && $owner eq "GNU\0";
  }
  return ($loaded ? $hash : $hash->add($bytes))->hexdigest, $id, index($bytes, ".debug_info\0") >= 0;
}

# Follows links as the device would.
sub resolve {
  my ($done, @left, $links) = ('', split '/', $_[0]);
  while (defined(my $name = shift @left)) {
    next if $name eq '' || $name eq '.';
    if ($name eq '..') { $done =~ s{/[^/]*$}{}; next }
    my $target = readlink "$tree$done/$name";
    if (!defined $target) { $done .= "/$name"; next }
    return '' if ++$links > 40;
    $done = '' if $target =~ m{^/};
    unshift @left, split '/', $target;
  }
  return $done;
}

sub link_to {
  my ($target, $link) = @_;
  my ($folder) = $link =~ m{(.*)/}s;
  make_path $folder;
  symlink File::Spec->abs2rel($target, $folder), $link;
}

my (%fullest, %sums);
for my $path (paths_in @folders) {
  my ($hash) = identify $path or next;
  $fullest{$hash} = $path if !$fullest{$hash} || -s $path > -s $fullest{$hash};
}

my @paths = grep { !/[\t\n]/ } map { substr $_, length $tree } paths_in $tree;
make_path "$out/root";
for my $path (@paths) {
  my ($hash, $id) = identify "$tree$path" or next;
  make_path "$out/root$path" =~ s{/[^/]*$}{}r;
  my $whole = $fullest{$hash} && -s $fullest{$hash} > -s "$tree$path" ? $fullest{$hash} : "$tree$path";
  copy $whole, "$out/root$path" or die "$path: $!\n";
  chmod 0755, "$out/root$path";
  $sums{$path} = Digest::SHA->new(256)->addfile("$tree$path")->hexdigest;
  next unless $id =~ m{^(..)(.+)};
  my $name = "$out/.build-id/$1/$2";
  link_to "$out/root$path", $_ for $name, (identify $whole)[2] ? "$name.debug" : ();
}

open my $index, '>', "$out/index" or die "index: $!\n";
print $index "embtk symbols 1\n";
my @folder_links;
for my $path (@paths) {
  my $real = resolve $path;
  push @folder_links, [$real, $path] if $real ne $path && $real ne '' && -d "$out/root$real";
  next unless $sums{$real};
  link_to "$out/root$real", "$out/root$path" if $real ne $path;
  print $index "$sums{$real}\t$path\n";
}
link_to "$out/root$$_[0]", "$out/root$$_[1]" for @folder_links;
close $index or die "index: $!\n";
