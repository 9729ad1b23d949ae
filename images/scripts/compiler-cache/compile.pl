#!/usr/bin/perl
# compile.pl COMPILER ARGUMENT…: runs a compiler, or gives back what the same command gave in the last build.
#
# It knows no flag and no language. strace shows every path that the compiler, the assembler and their helpers open or
# look for. The result is reused only while the arguments, the variables and each of those paths are as they were, the
# missing ones too. A run that does anything else is not kept.
#
# This file is in the key of the stages that may use it, so a fix to it also discards the results that it had a part in.
use strict;
use Cwd qw(getcwd realpath);
use Digest::SHA qw(sha256 sha256_hex);
use Time::HiRes qw(stat);

my $home = '/opt/embtk/compiler-cache';
my $begun = (stat "$home/begun")[10];
my $folder = getcwd;
my $work = "$home/work/$$";

sub read_all {
  open my $file, '<:raw', $_[0] or return undef;
  local $/;
  return <$file> // '';
}

sub write_all {
  open my $file, '>:raw', $_[0] or return 0;
  print {$file} $_[1] and close $file;
}

sub joined { pack '(N/a)*', @_ }
sub parts { unpack '(N/a)*', $_[0] }

sub note {
  open my $outcomes, '>>', "$home/outcomes";
  print {$outcomes} "$_[0]\n";
}

# All that a program can learn from a path, but for the time of a file that this build has made. HOW is "link" if the
# program asked where a link leads, and "list" if it read a folder.
sub state_of {
  my ($how, $path) = @_;
  return readlink($path) // 'error ' . ($! + 0) if $how eq 'link';
  my ($inode, $mode, $links, $size, $time, $changed) = (stat $path)[1, 2, 3, 7, 9, 10] or return 'error ' . ($! + 0);
  # The image is part of an entry's name, and the compiler's own files are too large to read each time.
  return "image $inode $size $changed" if -f _ && $changed < $begun && $path !~ m{^/stage/};
  # "#pragma once" tells two names of one file from two copies.
  return joined($mode, $links, $time < $begun ? $time : 'new', realpath($path), sha256(read_all($path) // '')) if -f _;
  return joined($mode, realpath($path)) if $how ne 'list';
  opendir my $names, $path;
  return joined($mode, realpath($path), readdir $names);
}

sub show {
  print STDOUT $_[0];
  print STDERR $_[1];
}

sub reuse {
  my ($entry) = @_;
  my $whole = read_all($entry) // return 0;
  my $digest = substr $whole, 0, 32, '';
  return 0 if $digest ne sha256($whole);
  my ($inputs, $outputs, @printed) = parts($whole);
  my @inputs = parts($inputs);
  while (my ($how, $path, $state) = splice @inputs, 0, 3) { return 0 if state_of($how, $path) ne $state }
  my %outputs = parts($outputs);
  # Whether a link is replaced or written through is the compiler's affair.
  return 0 if grep { lstat $_ && (!-f _ || (lstat _)[3] > 1) } keys %outputs;
  write_all($_, $outputs{$_}) or return 0 for keys %outputs;
  utime undef, undef, $entry;
  show(@printed);
  return 1;
}

# strace writes each byte of a path as \xNN, and the path of a descriptor after it, in angle brackets.
my $bytes = qr/(?:\\x[0-9a-f]{2})*/;
sub decoded { pack 'H*', $_[0] =~ s/\\x//gr }

# Gives the paths that a trace looks at and those that it writes. It dies with the reason if they are not the whole story.
sub read_trace {
  my (%looked, %written);
  my $input = readlink '/proc/self/fd/0';
  for (split /\n/, read_all("$work.trace")) {
    my ($call, $arguments, $result) = /^\d+ +(\w+)\((.*)\) += (.*)$/ or die "its trace has a line of an unknown form\n";
    my $failed = $result =~ /^-1 /;
    if ($call =~ /^(read|getdents(64)?)$/) {
      my $open = decoded($arguments =~ /^\d+<($bytes)>/);
      if ($call ne 'read') { $looked{list}{$open} = {} }
      elsif ($arguments =~ /^0</ && $open eq $input) { die "the compiler reads its standard input\n" }
      next;
    }
    my @paths;
    while ($arguments =~ /(?:<($bytes)>, )?"($bytes)"/g) {
      my ($base, $path) = (defined $1 ? decoded($1) : $folder, decoded($2));
      # An empty path stands for a file that is open already.
      push @paths, $path =~ m{^/} ? $path : "$base/$path" if $path ne '';
      last if $call !~ /^rename/;
    }
    my ($path) = @paths;
    next if !@paths || $call eq 'getcwd' || $path =~ m{^/(dev/(null|urandom)|proc/self/exe)$};
    next if $call =~ /^readlink/ && $path =~ m{^/proc/self/fd(/\d+)?$} || $call eq 'access' && $path eq '/proc/self/fd';
    die "the compiler asks the machine for $path\n" if $path =~ m{^/+(dev|proc|sys)/};

    if ($call =~ /^(rename|unlink)/ || $call =~ /^open/ && $arguments =~ /O_(WRONLY|RDWR|CREAT)/) {
      die "the compiler adds to $path\n" if $call =~ /^open/ && $arguments !~ /O_(TRUNC|EXCL)/ && !$written{$path};
      die "the compiler cannot write $path\n" if $failed && $result !~ /^-1 (EEXIST|ENOENT)/;
      $written{$_} = 1 for $failed ? () : @paths;
    } elsif ($call =~ /^(open(at)?|execve|(new)?f?stat(at|x)?|lstat|f?access(at2?)?|statfs|readlink(at)?)$/) {
      my $seen = $looked{ $call =~ /^readlink/ ? 'link' : 'look' }{$path} //= {};
      $looked{link}{$path} //= {} if $call eq 'lstat' || $arguments =~ /NOFOLLOW/;
      $seen->{missing} = 1 if $result =~ /^-1 (ENOENT|ENOTDIR)/;
      $seen->{found} = 1 if !$failed && $call ne 'lstat' && $arguments !~ /NOFOLLOW/;
      $seen->{opened} = decoded($1) if $result =~ /^\d+<($bytes)>/;
    } else {
      die "the compiler calls $call\n";
    }
  }
  return \%looked, \%written;
}

# The states are taken after the run, so each must be shown to be the one that the run saw.
sub inputs_of {
  my ($looked, $written, $started) = @_;
  my @inputs;
  for my $how (sort keys %$looked) {
    for my $path (sort keys %{ $looked->{$how} }) {
      my $seen = $looked->{$how}{$path};
      if ($written->{$path}) {
        # One that is gone again was a temporary file.
        die "the compiler both reads and writes $path\n" if $seen->{opened} && -e $path;
        next;
      }
      push @inputs, $how, $path, state_of($how, $path);
      my $changed = (stat $path)[10];
      die "$path is no plain file\n" if defined $changed && !-f _ && !-d _;
      my $is_new = defined $changed && $changed >= $started && (-f _ || $how eq 'list');
      die "$path changed while the compiler ran\n"
        if $is_new
        || (defined $changed ? $seen->{missing} : $seen->{found} && $how ne 'link')
        || $seen->{opened} && $seen->{opened} ne realpath($path);
    }
  }
  return @inputs;
}

sub keep {
  my ($entry, $started, @printed) = @_;
  my ($looked, $written) = read_trace();
  my %outputs = map { ($_, read_all($_)) } grep { -e } keys %$written;
  # A precompiled header, for one, records the times of its sources.
  die "an output is neither an object nor text\n" if grep { /\0/ && !/^(\x7fELF|BC\xc0\xde)/ } values %outputs;
  die "an output is a link\n" if grep { -l } keys %$written;
  my $whole = joined(joined(inputs_of($looked, $written, $started)), joined(%outputs), @printed);
  write_all("$work.entry", sha256($whole) . $whole) && rename "$work.entry", $entry or die "$!\n";
}

# Gives the compiler's status.
sub run_traced {
  my $child = fork // die "$!\n";
  if (!$child) {
    open STDOUT, '>', "$work.out" and open STDERR, '>', "$work.err" or exit 126;
    exec "$home/strace", qw(-f --seccomp-bpf -qq -y -xx -s 0 -e signal=none -e verbose=none -e status=successful,failed),
      '-e', 'trace=%file,read,getdents,getdents64,fchdir', '-o', "$work.trace", '--', @ARGV;
    exit 126;
  }
  waitpid $child, 0;
  return $?;
}

# These differ from run to run, and say only how the build is driven.
my @variables = grep { !/^(JOBS|MAKEFLAGS|MFLAGS|MAKELEVEL|CARGO_MAKEFLAGS|NUM_JOBS|FAKEROOTKEY|OLDPWD|SHLVL|_)$/ } sort keys %ENV;
my $entry = "$home/kept/" .
  sha256_hex(joined(read_all('/stage/compiler-cache/version'), $folder, umask, joined(@ARGV), map { "$_=$ENV{$_}" } @variables));
if (reuse($entry)) {
  note('reused');
  exit 0;
}

# File times come from a clock that lags, so the start is read from a file too.
write_all("$work.start", 'now');
my $started = (stat "$work.start")[10];
my $status = run_traced();
my @printed = map { read_all("$work.$_") // '' } qw(out err);
show(@printed);
note($status || eval { keep($entry, $started, @printed); 1 } ? 'compiled' : 'not kept: ' . $@ =~ s/\n//gr);
unlink map { "$work.$_" } qw(start out err trace);
print STDERR "$ARGV[0]: Killed\n" if ($status & 127) == 9;
exit($status & 127 ? 128 + ($status & 127) : $status >> 8);
