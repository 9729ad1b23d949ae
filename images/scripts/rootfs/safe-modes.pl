#!/usr/bin/perl
# safe-modes.pl FOLDER MOUNT TABLE USERS SAMPLES [STATED...]: sees that no private key or shadow file in a tree is open to
# all, and that no setuid or setgid file is writable by all. It runs under fakeroot, after every other change of a mode.
#   MOUNT    what goes before a path of the folder to give its path on the device; empty for the root
#   TABLE    the key of the manifest under which the tree's permissions are written
#   USERS    the users besides root that programs run as, with spaces between them
#   SAMPLES  a regular expression of the keys, by their paths on the device, that guard nothing
#   STATED   the paths of the folder whose mode a permission gives. Those are refused rather than changed.
use strict;
require(__FILE__ =~ s{[^/]*\z}{yaml-text.pl}r);

my ($top, $mount, $table, $users, $samples, @stated) = @ARGV;
my %is_stated = map { $_ => 1 } @stated;
my $failed;

sub refuse { print STDERR "error: @_\n"; $failed = 1 }
sub line_for { sprintf qq("%s: { mode: '%04o'%s }" under "$table"), yaml_text($_[0]), $_[1], $_[2] // '' }

# Fakeroot costs a message for each file. It sets the real modes too, so the search can do without it.
sub found_by {
  delete local $ENV{LD_PRELOAD};
  local $/ = "\0";
  open my $paths, '-|', @_ or die "$_[0]: $!\n";
  chomp(my @paths = sort <$paths>);
  close $paths or die "cannot search $top\n";
  return @paths;
}

sub change {
  my ($path, $mode, $why) = @_;
  chmod $mode, "$top$path" or die "$path: $!\n";
  printf "%s gets the mode %04o, since it is %s.\n", "$mount$path", $mode, $why;
}

# The mode, owner and group of the nearest folder above a path that others cannot enter.
sub closed_folder_of {
  my ($path) = @_;
  while ($path =~ s{/[^/]*\z}{}) {
    my @facts = (stat "$top$path/")[2, 4, 5];
    return @facts unless $facts[0] & 1;
  }
  return;
}

sub close_key {
  my ($path) = @_;
  my ($mode, $owner, $group) = (stat "$top$path")[2, 4, 5];
  return if !($mode & 06) || "$mount$path" =~ $samples;
  my $sample = qq( If the key guards nothing, list it under "rootfs: { sample-keys: … }".);
  return refuse sprintf('%s holds a private key, and its permission opens it to every user with the mode %04o. Write %s.%s',
    "$mount$path", $mode & 07777, line_for($path, $mode & 0700), $sample) if $is_stated{$path};

  # SSH refuses a key that anyone but its owner can read.
  my $is_for_ssh = "$mount$path" =~ m{^/etc/(?:ssh|dropbear)/|/\.ssh/};
  my $is_shared = !$is_for_ssh && $group && $group != $owner;
  unless ($is_for_ssh || $owner || $group) {
    if (my ($folder_mode, @ids) = closed_folder_of($path)) {
      # Those who could reach it before still can.
      chown @ids, "$top$path" or die "$path: $!\n";
      $is_shared = $folder_mode & 010;
    } elsif ($users) {
      my @users = split ' ', $users;
      return refuse "$mount$path holds a private key that every user could read, and nothing says whether root needs it or",
        join(' or ', @users) . '. Write', line_for($path, $mode & 0700, ', owner: root') . ", with the user that reads it.$sample";
    }
  }
  change $path, $mode & ($is_shared ? 07750 : 07700), 'a private key';
}

# Tools and editors leave copies such as shadow- and shadow.bak, and /etc/shadow may be a link to another folder.
sub is_shadow {
  my ($path) = @_;
  return 1 if "$mount$path" =~ m{\A/etc/(?:g?shadow-?|security/opasswd)\z};
  open my $file, '<', "$top$path" or die "$path: $!\n";
  read $file, my $text, 1 << 16;
  return $text =~ m{^[\w.-]+:!*(?:\$\w+\$[^:\s]{20,}|[\w./]{13}):}m;
}

sub close_shadow {
  my ($path) = @_;
  my ($mode, $group) = (stat "$top$path")[2, 5];
  return unless $mode & 06 && is_shadow($path);
  my $closed = $mode & ($group ? 0740 : 0700);
  return change $path, $closed, 'a file of password hashes' unless $is_stated{$path};
  refuse sprintf '%s is for password hashes, and its permission opens it to every user with the mode %04o. Write %s.',
    "$mount$path", $mode & 07777, line_for($path, $closed);
}

sub guard_privilege {
  my ($path) = @_;
  my $mode = (stat "$top$path")[2] & 07777;
  return unless $mode & 06000 && $mode & 02;
  my $kind = $mode & 04000 ? 'setuid' : 'setgid';
  return change $path, $mode & ~022, $kind unless $is_stated{$path};
  refuse sprintf '%s is %s, and its permission lets every user write to it with the mode %04o. Write %s.',
    "$mount$path", $kind, $mode, line_for($path, $mode & ~022);
}

close_key($_) for found_by($^X, $0 =~ s{[^/]*\z}{private-keys.pl}r, $top);
close_shadow($_) for found_by('find', $top, qw{-type f ( -name *shadow* -o -name opasswd ) -printf /%P\0});
guard_privilege($_) for found_by('find', $top, qw(-type f -perm -o=w -printf /%P\0));
exit 1 if $failed;
