#!/usr/bin/perl
# hard-links.pl FOLDER TABLE [PATH KEYS SCOPE]...: refuses different permissions for two names of one file, of which only
# the last would hold. The permissions come in the order in which they were applied.
#   TABLE  the key of the manifest under which they are written
#   KEYS   what the permission gives, such as "mode: '0640', group: 5"
#   SCOPE  "recursive" if its owner and group are also those of all below it, or else empty
use strict;

my ($top, $table, @rows) = @ARGV;
my (%given, %is_own);

sub linked_below {
  local $/ = "\0";
  open my $paths, '-|', 'find', "$top$_[0]", qw(-mindepth 1 ! -type d -links +1 -printf %P\0) or die "find: $!\n";
  chomp(my @paths = <$paths>);
  return map { $_[0] =~ s{/?\z}{/}r . $_ } @paths;
}

while (my ($path, $keys, $scope) = splice @rows, 0, 3) {
  my %keys = map { split ': ', $_, 2 } split ', ', $keys;
  $given{$path} = { %{ $given{$path} // {} }, %keys };
  $is_own{$path} = 1;
  next unless $scope && -d "$top$path";
  delete @keys{qw(mode capabilities)};
  $given{$_} = { %{ $given{$_} // {} }, %keys } for linked_below($path);
}

# A folder's permission says nothing of the keys that it lacks.
sub differ {
  my ($one, $other) = @given{@_};
  my $are_own = $is_own{ $_[0] } && $is_own{ $_[1] };
  return grep { $one->{$_} ne $other->{$_} && ($are_own || exists $one->{$_} && exists $other->{$_}) } keys %$one, keys %$other;
}

sub shown { "$_[0] (" . join(', ', map { "$_: $given{$_[0]}{$_}" } sort keys %{ $given{ $_[0] } }) . ')' }

my (%names, $failed);
for my $path (sort keys %given) {
  my $inode = (lstat "$top$path")[1] or next;
  if (my ($other) = grep { differ($_, $path) } @{ $names{$inode} }) {
    print STDERR 'error: ', shown($other), ' and ', shown($path), ' are hard links of one file, which cannot have both ',
      qq(permissions. Give them the same under "$table", or make one a copy.\n);
    $failed = 1;
  }
  push @{ $names{$inode} }, $path;
}
exit 1 if $failed;
