#!/usr/bin/perl
# yaml-text.pl PATH: prints a path as a manifest must write it, for a failure's line to paste. Perl scripts require it.
use strict;

sub yaml_text {
  my ($path) = @_;
  return $path if $path =~ m{\A/[\w./+-]*\z}a;
  return "'$path'" unless $path =~ /['\0-\x1f\x7f]/;
  return '"' . $path =~ s/(["\\])/\\$1/gr =~ s/([\0-\x1f\x7f])/sprintf '\\x%02x', ord $1/ger . '"';
}

print yaml_text(@ARGV) unless caller;
1;
