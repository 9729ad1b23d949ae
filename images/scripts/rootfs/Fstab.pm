# Reads the /etc/fstab of the tree in $ROOTFS.
package Fstab;
use strict;
use Exporter 'import';

our @EXPORT = qw(read_fstab parse_fstab real_path lies_in);

sub lies_in {
  my ($path, $folder) = @_;
  return index("$path/", "$folder/") == 0;
}

# Follows links as the device will, and so never leaves the tree.
sub real_path {
  my @rest = split m{/}, shift;
  my ($path, $links) = ('', 0);
  while (@rest) {
    my $name = shift @rest;
    next if $name eq '' || $name eq '.';
    if ($name eq '..') { $path =~ s{/[^/]*$}{}; next }
    my $target = readlink "$ENV{ROOTFS}$path/$name";
    if (!defined $target) { $path .= "/$name"; next }
    die "error: /etc/fstab leads to $path/$name, which is a circle of links. Remove one of them.\n" if ++$links > 40;
    $path = '' if $target =~ m{^/};
    unshift @rest, split m{/}, $target;
  }
  return $path || '/';
}

sub read_fstab {
  open my $in, '<', $ENV{ROOTFS} . real_path('/etc/fstab') or return '';
  local $/;
  return <$in> // '';
}

# A line's "text" begins with the comments above it. "folder" and "sources" are real paths, and swap has no folder.
sub parse_fstab {
  my ($comments, @lines) = ('');
  for my $row (split /\n/, shift) {
    if ($row =~ /^\s*(#|$)/) {
      # Those at the top speak of the whole file.
      if (@lines && $lines[-1]{source}) { $comments .= "$row\n" } else { push @lines, { text => "$row\n" } }
      next;
    }
    my ($source, $point, $type, $options, undef, $pass) = map { s/\\([0-7]{3})/chr oct $1/ger } split ' ', $row;
    my %option = map { (split(/=/, $_, 2), 1)[0, 1] } split /,/, $options;
    my @sources = grep { m{^/(?!/|dev/)} } $source, map { split /:/ } @option{qw(lowerdir upperdir workdir)};
    push @lines, {
      text => "$comments$row\n", source => $source, point => $point =~ s{(?<=.)/+$}{}r, type => $type, option => \%option,
      pass => $pass + 0, folder => $point =~ m{^/} && real_path($point), sources => [map { real_path($_) } @sources],
    };
    $comments = '';
  }
  return @lines, $comments ? { text => $comments } : ();
}

1;
