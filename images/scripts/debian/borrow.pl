#!/usr/bin/perl
# Sees that each script of the image can run. A program that it calls comes from BusyBox or from Debian's Essential set.
# Perl comes only for a script that is asked for or called. What could not run on Debian either is left out.
use strict;
use Debian;
use Spares;
use Units;

my %owner_of = owners_of_paths();
my %is_named = map { $_->{name} => $_->{named} } packages();
my %links = map { my ($path, $program) = split; merged($path) => $program } lines_of('/build/links');
my %is_offered = map { (base_of($_) => 1) } keys %links, lines_of('/build/offered');
my %types = tree_of($out);
my (@ahead, %dormant);

sub has_program { grep { is_present("$_/$_[0]") } qw(/usr/bin /usr/sbin) }

sub leave_out {
  my ($path, $lacking) = @_;
  return if $path =~ /$ENV{KEEP}/;
  print "$path is left out: it needs $lacking, on which its package does not depend.\n";
  unlink "$out$path";
}

# With $in_full, the call needs more than BusyBox's applet can do, and gets Debian's program.
sub provide {
  my ($word, $why, $in_full) = @_;
  my ($path, $name) = (merged($word), base_of($word));
  my $is_command = $path =~ m{^(?:/usr/s?bin/)?[^/]+\z};
  for my $each (map { resolved($_) } $path =~ m{^/} ? $path : map { "$_/$name" } qw(/usr/bin /usr/sbin)) {
    if (delete $dormant{$each}) { push @ahead, [$each, 'called'] }
    return 1 if -e "$out$each";
  }
  return 0 if $name =~ /$ENV{NOT_BORROWED}/;
  return 1 if $is_command && $is_offered{$name} && (!$in_full || $name eq 'sh');
  my ($lent) = grep { lender_of($_) && !-d } $is_command ? map { "$_/$name" } qw(/usr/bin /usr/sbin) : $path;
  return $is_command && $is_offered{$name} unless $lent;
  # Perl is of no use without its modules.
  push @ahead, map { [$_, 'called'] } borrow($name eq 'perl' ? lender_of($lent) : $lent, $why);
  return 1;
}

my $runners = qr/command|env|eval|exec|ionice|nice|nohup|setsid|sudo|time|timeout|xargs/;
my $before_command = qr/(?:^|[|;&(`{!]|\b(?:if|then|do|else|elif|while|until|$runners)(?:[ \t]+[-\d]\S*)*\s)[ \t]*(?:\w+=\S*[ \t]+)*/m;
my $absolute = qr{(?<![\w/.\}-])(/(?:usr/)?(?:s?bin|lib|libexec)/[\w./+-]*\w)};
my $arguments = qr{[^\n|;&]*};

# BusyBox's applets know few long options, and lack these short ones. Its "ls -l" has other columns, which a script may read.
my %lacking = (
  df => qr/-\w*[lx]/, grep => qr/-\w*[PbZ]/, hostname => qr/-[AI]/, install => qr/-\w*[CT]/, ln => qr/-\w*r/, ls => qr/-\w*l/,
  mv => qr/-\w*[bu]/, pidof => qr/-\w/, readlink => qr/-\w*[em]/, realpath => qr/-\w/, sed => qr/-[nrE]*[suz]/, sort => qr/-\w*R/, xargs => qr/-[0r]*[dL]/,
  find => qr/-(?:delete|execdir|f?printf|fstype|[gu]id|i?lname|iregex|ls|newer\w\w|no(?:user|group)|regextype|(?:read|writ)able|xtype)\b/,
);

sub is_beyond_busybox {
  my ($command, $words) = @_;
  my $short = $lacking{ base_of($command) };
  return $words =~ /\s--[a-z]/ || $short && $words =~ /\s$short/;
}

my %is_read;

sub provide_for_shell {
  my ($path) = @_;
  return if !-f "$out$path" || $is_read{$path}++;
  # Comments, and the patterns of "case", name no commands.
  my $text = read_file("$out$path") =~ s/\\\n/ /gr =~ s/(?:^|\s)#.*//mgr =~ s/^\s*[^\s()]+\)//mgr;
  my %calls;
  # A name is only looked at, and not passed, since it may be one such as "exec" that another command follows.
  while ($text =~ /$before_command(?=([a-z][\w.+-]*)(?=[\s;|&)`]|\z)($arguments))/g) { $calls{$1} ||= is_beyond_busybox("$1", "$2") }
  while ($text =~ /$absolute(?=($arguments))/g) { $calls{$1} ||= is_beyond_busybox("$1", "$2") }
  provide($_, "$path calls it", $calls{$_}) for sort keys %calls;
  # What it reads with "." is a part of it.
  provide_for_shell(resolved($_)) for $text =~ m{$before_command(?:\.|source)[ \t]+["']?(/[\w./+-]+)}g;
}

sub examine {
  my ($path, $is_called) = @_;
  return if -l "$out$path";
  my $head = head_of("$out$path");
  my ($interpreter, $argument) = $head =~ /\A#![ \t]*(\S+)(?:[ \t]+(?:-\S+[ \t]+)*([^\s-]\S*))?/;
  if ($interpreter && (stat "$out$path")[2] & 0111) {
    $interpreter = $argument if base_of($interpreter) eq 'env' && $argument && provide($interpreter, "$path needs it");
    if (base_of($interpreter) eq 'perl' && !has_program('perl') && !$is_called && !$is_named{ $owner_of{$path} }) {
      $dormant{$path} = 1;
    } elsif (!provide($interpreter, "$path needs it")) {
      leave_out($path, $interpreter) if $path =~ m{^/(?:usr/s?bin|etc/init\.d)/};
    } elsif ($interpreter =~ m{(?:^|/)(?:(?:ba|da)?sh|init-d-script)\z}) {
      provide_for_shell($path);
    }
  } elsif ($path =~ m{^/usr/lib/(?:lsb|init)/}) {
    provide_for_shell($path);
  } elsif ($path =~ m{^/usr/lib/systemd/system/.*\.service\z} && $ENV{INIT} eq 'systemd') {
    /^Exec\w+=$command_signs(\S+)($arguments)/ and provide("$1", "$path runs it", is_beyond_busybox("$1", "$2")) for lines_of("$out$path");
  } elsif ($path =~ m{^/usr/lib/udev/rules\.d/} && has_program('udevadm')) {
    provide($_, "$path runs it") for read_file("$out$path") =~ s/^#.*//mgr =~ /$absolute/g;
  }
}

sub work_through { while (my $next = shift @ahead) { examine(@$next) } }

my @files = grep { $types{$_} eq 'f' } sort keys %types;
my %is_executable = map { $_ => 1 } executables_in($out);
@ahead = map { [$_] } (grep { $is_executable{$_} || m{^/usr/lib/(?:lsb|init|systemd/system|udev/rules\.d)/} } @files),
  map { my ($path, $why) = split /\t/; borrow($path, $why) } lines_of('/build/borrowed');
provide(resolved($_), "$_ leads to it") for grep { $types{$_} eq 'l' && resolved($_) =~ m{^/usr/s?bin/} } sort keys %types;
work_through();

# A compiled program or a setting may name a script by its path.
if (%dormant) {
  write_file('/build/dormant', join '', map { "$_\n" } sort keys %dormant);
  my $found = output_of('grep', qw(-roaFZ --file=/build/dormant), $out);
  my %is_mentioned;
  while ($found =~ /^\Q$out\E([^\0]*)\0(.*)/mg) { $is_mentioned{$2} = 1 unless $dormant{$1} }
  push @ahead, map { [$_, 'called'] } grep { delete $dormant{$_} } sort keys %is_mentioned;
  work_through();
  leave_out($_, 'Perl') for has_program('perl') ? () : sort keys %dormant;
}

# A plug-in may be for a library that its package only recommends.
my %is_library = map { base_of($_) => 1 } keys %{ { tree_of($out) } };
my %needed = needed_libraries(grep { is_elf($_) } map { "$out$_" } grep { $is_executable{$_} || /\.so\b/ } @files);
for (my $is_changing = 1; $is_changing;) {
  $is_changing = 0;
  for my $file (sort keys %needed) {
    my ($lacking) = grep { !$is_library{ base_of($_) } } @{ $needed{$file} } or next;
    delete $needed{$file};
    my $path = substr $file, length $out;
    next if head_of($file, 20) =~ s/(.)/sprintf '%02x', ord $1/gesr !~ /$ENV{ELF_HEADER}/;
    leave_out($path, $lacking);
    next if -e $file;
    delete @is_library{ map { base_of($_) } $path, grep { $types{$_} eq 'l' && /\.so\b/ && resolved($_) eq $path } keys %types };
    $is_changing = 1;
  }
}

for my $path (sort keys %links) {
  next if has_program(base_of($path)) || !is_wanted($path);
  mkdir $out . parent_of($path);
  symlink $links{$path} =~ s{^/usr/}{../}r =~ s{^\.\./bin/}{parent_of($path) eq '/usr/bin' ? '' : $&}er, "$out$path" or die "$path: $!\n";
  append_file("/build/lists/$owner_of{ $links{$path} }", "$path\0");
}
