# limits.pl TITLE TREE [KEY=VALUE...]: fails if the listing has what a format or file system cannot hold.
# The keys are its "limits", with one word for each item of a list, and those that src/plan/read-back.ts adds.
use strict;
use feature 'unicode_strings';
use Listing;

my ($title, $tree_file, @words) = @ARGV;
my $tree = read_listing($tree_file);
my (%limit, %lacks, @name_rules);
for (@words) {
  my ($key, $value) = split /=/, $_, 2;
  if ($key eq 'lacks') { $lacks{$value} = 1 }
  elsif ($key eq 'refused-name') { push @name_rules, [split /\n/, $value, 2] }
  else { $limit{$key} = $value }
}
my %option = map { (split(/=/, $_, 2), 1)[0, 1] } split /,/, $limit{'mount-options'};

sub exceeds { return defined $limit{ $_[0] } && grep { $_ > $limit{ $_[0] } } @_[1 .. $#_] }

my %folded;
sub name_fault {
  my ($path) = @_;
  my $name = $path =~ s{.*/}{}sr;
  if ($limit{'ucs-2'} && $name =~ /[^\0-\x7f]/) {
    return 'has a name that is not UTF-8. Rename it.' unless utf8::decode($name);
    return 'has a character above U+FFFF, such as an emoji, in its name. Rename it.' if $name =~ /[^\0-\x{ffff}]/;
    return 'would have another name once it is mounted. Add utf8 to the partition\'s "mount-options".'
      if %option && !$option{utf8} && $option{iocharset} ne 'utf8';
  }
  return "has a name that is longer than $limit{'longest-name'}. Shorten it." if exceeds('longest-name', length $name);
  for (@name_rules) {
    my ($rule, $pattern) = @$_;
    return "has a name that $rule. Rename it." if $limit{'ignores-case'} ? $name =~ /$pattern/i : $name =~ /$pattern/;
  }
  return unless $limit{'ignores-case'};
  utf8::decode(my $text = $path);
  my $twin = $folded{ lc $text } //= $path;
  return $twin eq $path ? () : "differs from $twin only in letter case. Rename one of the two.";
}

# Without owners and modes of its own, a file system gives every file those of its mount options. That will do for a
# file of root's with a usual mode. Any other must get its own from them, though it may become executable.
sub owner_fault {
  my ($entry) = @_;
  my $is_folder = $entry->{type} eq 'folder';
  my ($uid, $gid) = split /:/, $entry->{owner};
  my $mask = $is_folder ? 'dmask' : 'fmask';
  my $compared = $is_folder ? 07777 : 07666;
  my ($wanted, $given) = map { $_ & $compared } $entry->{mode}, 0777 & ~oct($option{$mask} // $option{umask} // '022');
  my $has = sprintf 'has the owner %s and the mode %04o.', $entry->{owner}, $entry->{mode};
  return "$has Change the mode, or use another format." if $wanted & 07000;
  my @needed = (
    ($uid && $uid != $option{uid} ? "uid=$uid" : ()),
    ($gid && $gid != $option{gid} ? "gid=$gid" : ()),
    ($wanted != $given && $wanted != (0755 & $compared) ? sprintf '%s=%04o', $mask, 0777 & ~$entry->{mode} : ()),
  ) or return;
  my %replaced = map { /(\w+)/ => 1 } @needed;
  my $options = join ',', (grep { !$replaced{s/=.*//r} } split /,/, $limit{'mount-options'}), @needed;
  return qq($has Use another format, or ) . (%option ? 'give' : 'add "mount" and give') . qq( every file those with "mount-options: '$options'".);
}

sub faults_of {
  my ($entry) = @_;
  my ($type, $content, $names) = @$entry{qw(type content names)};
  my $kind = $type =~ s/.* //r . 's';
  my ($major, $minor) = $kind eq 'devices' ? split /,/, $content : ();
  return "is a $type. Remove it, or use another format." if $lacks{$kind};
  return grep { $_ } (
    $entry->{path} ne '/' && scalar name_fault($entry->{path}),
    $lacks{'hard-links'} && $names && $names->[0] ne $entry->{path} && "is a hard link to $names->[0]. Make it a copy.",
    $lacks{owners} && scalar owner_fault($entry),
    $lacks{capabilities} && $entry->{capabilities} && $limit{'capability-remedy'} && "has file capabilities. $limit{'capability-remedy'}",
    exceeds('largest-id', split /:/, $entry->{owner}) && "has the owner $entry->{owner}. Use ids up to $limit{'largest-id'}.",
    exceeds('largest-device-number', $major, $minor)
      && "has the numbers $content. Use device numbers up to $limit{'largest-device-number'}.",
    $type eq 'file' && exceeds('largest-file', 0 + $content) && "is larger than $limit{'largest-file'} bytes. Split it.",
    $type eq 'link' && exceeds('longest-link', length $content)
      && "is a link with a target of more than $limit{'longest-link'} bytes. Shorten that.",
  );
}

refuse("$title cannot hold these:", map { my $path = $_; map { "$path $_" } faults_of($tree->{$path}) } sort keys %$tree);
