# persist.pl [WHO PATH]...: prints the paths that the start must keep, each after those above it, and makes the missing ones.
# The manifest's paths are refused if they cannot be kept. A package's are left out, since the user has other plans for them.
use strict;
use File::Path 'make_path';
use Fstab;

my @mounts = grep { $_->{folder} && $_->{folder} ne '/' && !$_->{option}{noauto} } parse_fstab(read_fstab());

sub is_kept_already {
  my ($path) = @_;
  my ($nearest) = sort { length $b->{folder} <=> length $a->{folder} } grep { lies_in($path, $_->{folder}) } reverse @mounts;
  return 0 if !$nearest || $nearest->{option}{ro} || $nearest->{type} =~ /^(tmpfs|ramfs|overlay|squashfs|erofs)$/;
  return 0 if grep { m{^/(run|tmp)/} } @{ $nearest->{sources} };
  return !lies_in($path, '/var/log') || lies_in($nearest->{folder}, '/var/log');
}

sub fault_of {
  my ($path, $real) = @_;
  return "it leads to $real. Name that, or remove it." if $real ne $path;
  my ($covered) = grep { lies_in($_, $path) } map { $_->{folder}, @{ $_->{sources} } } @mounts;
  return "it would cover $covered, which /etc/fstab uses. Name the paths beside that." if $covered;
  return if -e "$ENV{ROOTFS}$path";
  return 'the image has no such file. Put its first content, or an empty folder, in an overlay.' if $path =~ /[^\/]\.(?!d$)[a-z]\w*$/;
  make_path("$ENV{ROOTFS}$path", { error => \my $errors });
  return @$errors ? 'it lies below a file. Correct the path.' : ();
}

my (%kept, $failed);
while (my ($who, $path) = splice @ARGV, 0, 2) {
  my $real = real_path($path);
  next if is_kept_already($real);
  my $fault = fault_of($path, $real);
  $kept{$path} = 1 unless $fault;
  next unless $fault && $who eq 'the manifest';
  print STDERR qq(error: "persist" cannot keep $path: $fault\n);
  $failed = 1;
}
print join ' ', sort keys %kept;
exit $failed;
