# A listing says what a tree or an image holds. Each path has the fields below, and a zero byte follows each field.
# docs/extending.md describes them for those who write their own.
package Listing;
use strict;
use Exporter 'import';
our @EXPORT = qw(read_listing shown refuse);

my @fields = qw(path mode owner inode content capabilities);
my %types = (1 => 'pipe', 2 => 'character device', 4 => 'folder', 6 => 'block device', 8 => 'file', 10 => 'link');
# The client shows the last twelve lines of a failed stage.
my $most_shown = 10;

# The entries by path. "type" is a word, "mode" loses the type's bits, and "names" has all the paths of a file.
sub read_listing {
  my ($file) = @_;
  open my $in, '<:raw', $file or die "$file: $!\n";
  my @values = split /\0/, do { local $/; <$in> // '' }, -1;
  pop @values;
  refuse('a listing has ' . @fields . ' fields for each path. Correct "list":', 'Its last path has ' . @values % @fields . '.')
    if @values % @fields;
  my (%entries, %names);
  while (@values) {
    my %entry;
    @entry{@fields} = splice @values, 0, scalar @fields;
    my $mode = oct $entry{mode};
    @entry{qw(type mode)} = ($types{$mode >> 12} // 'node of an unknown type', $mode & 07777);
    push @{ $entry{names} = $names{ $entry{inode} } //= [] }, $entry{path} if $entry{type} eq 'file';
    $entries{ $entry{path} } = \%entry;
  }
  @$_ = sort @$_ for values %names;
  return \%entries;
}

sub shown { return $_[0] =~ s/([\0-\x1f\x7f])/sprintf '\\x%02x', ord $1/ger }

# Ends the program with a heading and the faults, if there are any.
sub refuse {
  my ($heading, @faults) = @_;
  return unless @faults;
  splice @faults, $most_shown, @faults, 'And ' . (@faults - $most_shown) . ' more.' if @faults > $most_shown;
  print STDERR "error: $heading\n", map { '  ' . shown($_) . "\n" } @faults;
  exit 1;
}

1;
