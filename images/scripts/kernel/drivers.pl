#!/usr/bin/perl
# Runs in a configured kernel tree. For each "compatible" that a source file names, prints a line of tab-separated fields:
#   COMPATIBLE  driver|mention  FILE  y|m|n  SETTINGS THAT WOULD BUILD IT IN
# A file can name a device without driving it, as power management code does, so the two are told apart.
use strict;
use warnings;
use File::Basename qw(dirname);
use lib '/stage';
use Kconfig;

my @tops = qw(drivers sound);
Kconfig::load($ENV{ARCH});
system('grep -E "^CONFIG_\w+=[ym]$" .config >/build/symbols.mk') == 0 or die "cannot read .config\n";

# Make itself says what is compiled. A symbol is not enough: it can be set while its folder is never entered.
my (%built, %unreadable);
sub enter {
  my ($folder, $linked) = @_;
  my @lists = qx(make -rRs -f /stage/objects.mk 'obj=$folder' ARCH=$ENV{ARCH} list-objects 2>/dev/null);
  $unreadable{$folder} = 1 if $?;
  for (grep {/^[ym] /} @lists) {
    my ($state, @names) = split;
    for (@names) {
      if    (m{(.*)/$})                              { enter("$folder/$1", $linked && $state eq 'y') }
      elsif (/(.*)\.o$/ && ($linked || $state eq 'm')) { $built{"$folder/$1.c"} //= $state }
    }
  }
}
enter($_, 1) for @tops;

# For each object or subfolder that a Kbuild file lists: the list that it is in, and the symbols that this depends on.
my %listings;
sub listings_of {
  my ($folder) = @_;
  my (%found, @conditions);
  for (Kconfig::lines(-f "$folder/Kbuild" ? "$folder/Kbuild" : "$folder/Makefile")) {
    if    (/^\s*if/)    { push @conditions, /^\s*(?|ifdef\s+CONFIG_(\w+)|ifeq\W+CONFIG_(\w+)\W+y\W*$|ifneq\W+CONFIG_(\w+)\W*$)/ ? $1 : '' }
    elsif (/^\s*else/)  { $conditions[-1] = '' if @conditions }
    elsif (/^\s*endif/) { pop @conditions }
    elsif (my ($list, $suffix, $names) = /^\s*([\w-]+)-(y|m|objs|\$.*?)\s*[+:]?=([^#]*)/) {
      push @{$found{$_}}, { list => $list, symbols => [grep({$_} @conditions), $suffix =~ /CONFIG_(\w+)/g] } for split ' ', $names;
    }
  }
  \%found;
}

# The symbols on the way to an object or folder, or undef if no Kbuild file lists it.
sub symbols_of {
  my ($path) = @_;
  return [] if grep { $path eq "$_/" } @tops;
  for (my $folder = dirname($path); $folder ne '.'; $folder = dirname($folder)) {
    my $listings = $listings{$folder} //= listings_of($folder);
    my $name = substr $path, length "$folder/";
    my $listing = $listings->{$name} or next;
    return undef if $unreadable{$folder};
    my @symbols = @{$listing->[0]{symbols}};
    unshift @symbols, map { @{$_->{symbols}} } grep {$_} ($listings->{"$listing->[0]{list}.o"} // [])->[0];
    return [@{symbols_of("$folder/") // return undef}, @symbols];
  }
  undef;
}

# Each compatible of a source file, with the table that it is in and the symbols of the #ifdef lines around it.
sub compatibles_in {
  my ($file, $text) = @_;
  my %defined = $text =~ /^#\s*define\s+(\w+)\s+\(?(0x\w+|"[^"]+")/mg;
  my ($table, @conditions, @found) = ('');
  my $add = sub { push @found, { compatible => $_[0], is_driver => $_[1], symbols => [grep {$_} @conditions] } };
  while ($text =~ /(?=[#.oA-Z])(?:^\#\s*(?<directive>if|el|endif)(?<condition>.*) | of_device_id\s+(?:__\w+\s+)?(?<table>\w+)\s*\[
    | \.compatible\s*=\s*(?<entry>"[^"]+"|\w+) | \b(?:\w*(?<!EARLYCON)_DECLARE\w*\(\s*\w+\s*,|IRQCHIP_MATCH\()\s*"(?<declared>[^"]+)"
    | \bUSB_DEVICE\((?<vendor>\w+),\s*(?<product>\w+)\))/mgx) {
    my %is = %+;
    if ($is{directive}) {
      pop @conditions if $is{directive} ne 'if';
      push @conditions, $is{condition} =~ /^(?:def|\s*defined|\s*IS_ENABLED)[\s(]*CONFIG_(\w+)[\s)]*$/ ? $1 : '' if $is{directive} ne 'endif';
    } elsif ($is{table}) {
      $table = $is{table};
    } elsif ($is{entry}) {
      my $position = pos $text;
      my $is_bound = $text =~ /(?:of_match_table\s*=\s*(?:\w+\()?|MODULE_DEVICE_TABLE\(of,)\s*\Q$table\E\b/;
      pos $text = $position;
      $add->($1, $is_bound) if ($defined{$is{entry}} // $is{entry}) =~ /"(.*)"/;
    } elsif ($is{declared}) {
      $add->($is{declared}, 1);
    } elsif ($file =~ m{^drivers/net/usb/}) {
      my @ids = map { ($defined{$_} // $_) =~ /^0x([\da-f]{1,4})$/i ? hex $1 : () } @is{qw(vendor product)};
      $add->(sprintf('usb%x,%x', @ids), 1) if @ids == 2;
    }
  }
  @found;
}

sub print_line {
  my ($file, $entry) = @_;
  my $symbols = symbols_of($file =~ s/c$/o/r) // ($built{$file} ? [] : return);
  my $state = (grep { Kconfig::value($_) eq 'n' } @{$entry->{symbols}}) ? 'n' : $built{$file} // 'n';
  my %seen;
  my @settings = grep { !$seen{$_}++ } map { Kconfig::settings($_) } $state eq 'y' ? () : (@$symbols, @{$entry->{symbols}});
  # A driver that this architecture cannot have is not missing.
  return if $state eq 'n' && !Kconfig::are_possible(@settings);
  @settings = grep {$_} @settings;
  print join("\t", lc $entry->{compatible}, $entry->{is_driver} ? 'driver' : 'mention', $file, $state, join ', ', @settings), "\n";
}

open my $search, '-|', qw(grep -rlF --include=*.c -e of_device_id -e OF_DECLARE -e IRQCHIP_ -e USB_DEVICE), @tops or die "grep: $!\n";
for my $file (sort <$search>) {
  chomp $file;
  open my $source, '<', $file or die "$file: $!\n";
  print_line($file, $_) for compatibles_in($file, do { local $/; <$source> });
}

# What the sources do not show.
for (grep {/^\w/} Kconfig::lines('/stage/drivers.txt')) {
  my ($kind, $compatible, $file) = split;
  print_line($file, { compatible => $kind eq 'driver' ? $compatible : "$compatible+", is_driver => 1, symbols => [] }) if -f $file;
}
