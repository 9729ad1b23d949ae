# Reads the kernel's Kconfig files and .config, to say which settings would turn a symbol on. It only gives advice:
# whether a driver is compiled is for make to say.
package Kconfig;
use strict;
use warnings;

my (%value, %symbol, %selectors, %advice);

# Stands among settings for one that this architecture does not offer.
my $impossible = '';
sub are_possible { !grep { $_ eq $impossible } @_ }
sub shortest { @{(sort { @$a <=> @$b } grep { are_possible(@$_) } @_)[0] // [$impossible]} }

sub lines { open my $file, '<', $_[0] or return; (my $text = do { local $/; <$file> } // '') =~ s/\\\n/ /g; split /\n/, $text }

# @outer holds the conditions of the "if", "menu" and "choice" blocks around this file.
sub read_file {
  my ($path, $arch, @outer) = @_;
  my @blocks = map { [$_] } @outer;
  my ($name, $depends, $help);
  for (lines($path)) {
    next unless /\S/;
    (my $indent = (/^(\s*)/)[0]) =~ s/\t/        /g;
    if (defined $help) {
      $help ||= length $indent;
      next if $help && length $indent >= $help;
      undef $help;
    }
    s/^\s+|\s*#[^"]*$//g;
    if (/^(?:menu)?config\s+(\w+)/) {
      $name = $1;
      $depends = [map {@$_} @blocks];
      # A symbol that is defined twice keeps its first conditions.
      $symbol{$name}{depends} //= $depends;
    }
    elsif (/^(menu|choice|if)\b\s*(.*)/) { push @blocks, $depends = $1 eq 'if' ? [$2] : []; undef $name }
    elsif (/^end(menu|choice|if)\b/)     { pop @blocks }
    elsif (/^comment\b/)                 { ($name, $depends) = (undef, []) }
    elsif (/^source\s+"?([^"]+)/)        { read_file($1 =~ s/\$\(?SRCARCH\)?/$arch/r, $arch, map {@$_} @blocks) }
    elsif (/^-*help-*$/)                 { $help = 0 }
    elsif (/^depends\s+on\s+(.*)/)       { push @$depends, $1 }
    elsif (!$name)                       { }
    elsif (/^(?:bool|tristate|prompt)\s+".*"(?:\s+if\s+(.*))?/) { $symbol{$name}{prompt} = $1 // 'y' }
    elsif (/^(?:default|def_bool|def_tristate)\s+(?!n$)(.*)/)   { push @{$symbol{$name}{defaults}}, $1 =~ s/\s+if\s+(.*)/ && ($1)/r }
    elsif (/^select\s+(\w+)(?:\s+if\s+(.*))?/)     { push @{$selectors{$1}}, [$name, $2] }
  }
}

sub load {
  %value = map {/^CONFIG_(\w+)=(.*)/} lines('.config');
  read_file('Kconfig', $_[0]);
}

sub value { $value{$_[0]} // 'n' }

# Splits an expression at each of these operators that is outside brackets.
sub parts {
  my ($text, $operator) = @_;
  my ($depth, @parts) = (0, '');
  for (split /(&&|\|\||[()])/, $text) {
    $depth += ($_ eq '(') - ($_ eq ')');
    if ($_ eq $operator && !$depth) { push @parts, '' } else { $parts[-1] .= $_ }
  }
  map {s/^\s+|\s+$//gr} @parts;
}

# The settings that make an expression y. Of several ways, it takes the shortest. What it cannot read needs none.
sub for_expression {
  my ($text) = @_;
  my @ways = parts($text, '||');
  return shortest(map { [for_expression($_)] } @ways) if @ways > 1;
  my @terms = parts($text, '&&');
  return map { for_expression($_) } @terms if @terms > 1;
  return for_expression($1) if $terms[0] =~ /^\((.*)\)$/;
  return value($1) eq 'n' ? () : "$1: n" if $terms[0] =~ /^(?|!\s*(\w+)|(\w+)\s*=\s*n)$/;
  return $terms[0] =~ /^(\w+)(\s*=\s*y)?$/ ? settings($1) : ();
}

# A symbol with no prompt cannot be set, but another may select it. HAVE_FOO is likelier to be meant for FOO than a chip is.
sub through_selector {
  my ($name) = @_;
  my @all = @{$selectors{$name} // []};
  my @named = grep { $symbol{$_->[0]}{prompt} && index($_->[0], $name) >= 0 } @all;
  my @already = grep { value($_->[0]) eq 'y' } @all;
  for my $choices (\@already, \@named, \@all) {
    my @best = shortest(grep {@$_} map { [settings($_->[0]), for_expression($_->[1] // 'y')] } @$choices);
    return @best if are_possible(@best);
  }
  $impossible;
}

# The settings that make a symbol y, each as "NAME: VALUE", with those that it depends on first.
sub settings {
  my ($name) = @_;
  my $symbol = $symbol{$name};
  return if $name eq 'y' || value($name) eq 'y';
  return $impossible if !$symbol || $name eq 'COMPILE_TEST';
  return @{$advice{$name}} if $advice{$name};
  # Symbols may lead back to themselves.
  $advice{$name} = ["$name: y"];
  my @needed = map { for_expression($_) } @{$symbol->{depends} // []};
  my @prompt = $symbol->{prompt} ? for_expression($symbol->{prompt}) : $impossible;
  my @by_default = shortest(map { [for_expression($_)] } @{$symbol->{defaults} // []});
  if    (are_possible(@prompt))                                 { push @needed, @prompt, "$name: y" }
  elsif (are_possible(@by_default) && (@needed || @by_default)) { push @needed, @by_default }
  else                                                          { push @needed, through_selector($name) }
  my %seen;
  @{$advice{$name} = [grep { !$seen{$_}++ } @needed]};
}

1;
