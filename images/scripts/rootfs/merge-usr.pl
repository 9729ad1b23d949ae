#!/usr/bin/perl
# merge-usr.pl FOLDER TITLE: moves what the folder has in /bin, /sbin and /lib to the same places under /usr.
use strict;

my ($top, $title) = @ARGV;

sub fail { print STDERR "error: @_\n"; exit 1 }
sub merged { $_[0] =~ s{^(?=/(?:s?bin|lib)(?:/|\z))}{/usr}r }
sub is_folder { !-l "$top$_[0]" && -d _ }

sub inside {
  my ($folder) = @_;
  opendir my $names, "$top$folder" or die "$folder: $!\n";
  return map { "$folder/$_" } sort grep { !/^\.\.?\z/ } readdir $names;
}

# Where a link leads, by its text alone.
sub destination {
  my ($link, $text) = @_;
  my @names;
  for (split m{/}, $text =~ m{^/} ? $text : "$link/../$text") {
    if ($_ eq '..') { pop @names } elsif (length && $_ ne '.') { push @names, $_ }
  }
  return join '', map { "/$_" } @names;
}

sub way_between {
  my @from = split m{/}, $_[0];
  my @to = split m{/}, $_[1];
  pop @from;
  while (@from && @to && $from[0] eq $to[0]) { shift @from; shift @to }
  return join('/', ('..') x @from, @to) || '.';
}

# A relative link that moves must still lead to the same file. One between the two names of a file would lead to itself.
sub mend_links {
  my ($path) = @_;
  if (is_folder($path)) { mend_links($_) for inside($path); return }
  my $text = readlink "$top$path" // return;
  my ($here, $there) = (merged($path), merged(destination($path, $text)));
  return if $here ne $there && ($here eq $path || $text =~ m{^/});
  unlink "$top$path" or die "$path: $!\n";
  $here eq $there or symlink way_between($here, $there), "$top$path" or die "$path: $!\n";
}

sub content {
  my ($path) = @_;
  return 'link ' . merged(destination(merged($path), readlink "$top$path")) if -l "$top$path";
  return "other $path" unless -f _;
  open my $file, '<', "$top$path" or die "$path: $!\n";
  local $/;
  return 'file ' . <$file>;
}

sub move {
  my ($path) = @_;
  my $place = "/usr$path";
  if (is_folder($path) && is_folder($place)) {
    move($_) for inside($path);
    rmdir "$top$path" or die "$path: $!\n";
  } elsif (!lstat "$top$place") {
    rename "$top$path", "$top$place" or die "$path: $!\n";
  } elsif (content($path) eq content($place)) {
    unlink "$top$path" or die "$path: $!\n";
  } else {
    fail "$title has both $path and $place, which merged-usr makes one path. Remove one of the two.";
  }
}

my @folders = qw(/bin /lib /sbin);
fail "$title has a file or link at /usr, where merged-usr needs a folder. Remove it." if lstat "$top/usr" && !is_folder('/usr');
mend_links($_) for @folders, map { "/usr$_" } @folders;
for my $folder (grep { lstat "$top$_" } @folders) {
  fail "$title has a file or link at $folder, where merged-usr puts its link. Remove it." unless is_folder($folder);
  mkdir "$top/usr";
  move($folder);
}
