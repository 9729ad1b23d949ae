# compare.pl TITLE TREE IMAGE [KEY=VALUE...]: fails unless the two listings are equal. The keys are those of limits.pl.
use strict;
use Listing;

my ($title, $tree_file, $image_file, @limits) = @ARGV;
my ($tree, $image) = map { read_listing($_) } $tree_file, $image_file;
my %has = map { $_ => 1 } @limits;

# Each gives the words that follow "has". No system reads the mode of a link.
my @attributes = (
  sub { $has{'lacks=owners'} || $_[0]{type} eq 'link' ? '' : sprintf 'the mode %04o', $_[0]{mode} },
  sub { $has{'lacks=owners'} ? '' : "the owner $_[0]{owner}" },
  sub { $has{'lacks=capabilities'} ? '' : $_[0]{capabilities} ? "the capabilities $_[0]{capabilities}" : 'no capabilities' },
  sub { $_[0]{names} && @{ $_[0]{names} } > 1 ? 'the names ' . join ', ', @{ $_[0]{names} } : 'one name' },
  sub {
    my ($type, $content) = @{ $_[0] }{qw(type content)};
    return $type eq 'link' ? "the target $content" : $type eq 'file' ? $content =~ s/ / bytes with the MD5 /r : "the numbers $content";
  },
);

sub differences {
  my ($path) = @_;
  my ($wanted, $found) = ($tree->{$path}, $image->{$path});
  return "$path is missing." unless $found;
  return "$path is a $found->{type}, and should be a $wanted->{type}." if $found->{type} ne $wanted->{type};
  return map {
    my ($is, $should) = ($_->($found), $_->($wanted));
    $is eq $should ? () : "$path has $is, and should have $should.";
  } @attributes;
}

refuse(
  "$title does not hold what it was given. Change or remove these, or use another format:",
  (map { differences($_) } sort keys %$tree),
  map { "$_ should not be there." } grep { !$tree->{$_} && !$has{"adds=$_"} } sort keys %$image,
);
