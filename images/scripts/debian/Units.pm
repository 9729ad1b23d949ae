# Reads systemd's units, and turns a service into scripts that do the same without systemd.
package Units;
use strict;
use Exporter 'import';
use Text::ParseWords 'shellwords';
use Debian;

our @EXPORT = qw(unit_path read_unit script_of_unit has_own_stop stop_script_of_unit $command_signs);

# What may stand before the program in a line such as ExecStart.
our $command_signs = qr/[-\@:+!]*/;

my %folders = (Runtime => '/run', State => '/var/lib', Cache => '/var/cache', Logs => '/var/log', Configuration => '/etc');

sub unit_path { resolved('/usr/lib/systemd/system/' . $_[0] =~ s/@[^.]+/@/r) }

# Gives each key its list of values. An empty value starts the list again.
sub read_unit {
  my ($name) = @_;
  my $path = unit_path($name);
  my ($stem, $prefix, $instance) = $name =~ /^(([^@]*?)(?:@(.*))?)\.\w+\z/;
  my %specifiers = (n => $name, N => $stem, p => $prefix, i => $instance, I => $instance, h => '/root', '%' => '%',
    t => $folders{Runtime}, S => $folders{State}, C => $folders{Cache}, L => $folders{Logs}, E => $folders{Configuration});
  my %unit;
  for (map { split /\n/, read_file($_) =~ s/^\s*[#;].*\n//mgr =~ s/\\\n/ /gr } "$out$path", sort glob "$out$path.d/*.conf") {
    my ($key, $value) = /^\s*(\w+)\s*=\s*(.*?)\s*$/ or next;
    length $value ? push @{ $unit{$key} }, $value =~ s{%(.)}{$specifiers{$1} // $&}ger : delete $unit{$key};
  }
  return \%unit;
}

# $NAME as a word is split, and ${NAME} anywhere is not.
sub shell_word {
  my ($word) = @_;
  return $word if $word =~ /^\$\w+\z/;
  return "''" if $word eq '';
  return join '', map { /^\$\{\w+\}\z/ ? qq("$_") : quoted(s/\$\$/\$/gr) } grep { length } split /((?<!\$)\$\{\w+\})/, $word;
}

# The words that give a command the unit's user, groups and capabilities.
sub identity_of {
  my ($unit) = @_;
  my ($user, $group) = account_of($unit);
  return () if $user eq 'root' && $group eq 'root';
  my $capabilities = join ',', map { '+' . lc s/^CAP_//r } grep { /^CAP_/ } map { split } @{ $unit->{AmbientCapabilities} // [] };
  my @more = map { split } @{ $unit->{SupplementaryGroups} // [] };
  return ('setpriv', "--reuid=$user", "--regid=$group", @more ? '--groups=' . join(',', @more) : '--init-groups',
    $capabilities ? ("--inh-caps=$capabilities", "--ambient-caps=$capabilities") : ());
}

sub values_of { @{ $_[0]{ $_[1] } // [] } }
sub value_of { (values_of(@_))[-1] // $_[2] }
sub is_on { value_of(@_) =~ /^(yes|true|1|on)/ }

# The user, the group and the home that the unit's commands have.
sub account_of {
  my ($unit) = @_;
  my $user = value_of($unit, 'User', 'root');
  my ($account) = grep { $_->[0] eq $user } map { [split /:/] } lines_of('/etc/passwd');
  # systemd makes such a user up while the service runs.
  return ('nobody', 'nogroup', '/') if is_on($unit, 'DynamicUser') && (!$account || $user eq 'root');
  return ($user, value_of($unit, 'Group', $account ? scalar getgrgid $account->[3] : 'nogroup'), $account ? $account->[5] : '/');
}

# The shell for one of a key's command lines. A failure ends the script, unless the line's signs allow it.
sub command_of {
  my ($unit, $key, $line, $prefix) = @_;
  my ($signs, $rest) = $line =~ /^($command_signs)(.*)/;
  my @words = shellwords($rest);
  splice @words, 1, 1 if $signs =~ /@/;
  my $is_privileged = $signs =~ /[+!]/ || $key ne 'ExecStart' && is_on($unit, 'PermissionsStartOnly');
  my $shell = join ' ', $prefix // (), $is_privileged ? () : quoted(identity_of($unit)) || (),
    map { $signs =~ /:/ ? quoted($_) : shell_word($_) } @words;
  return $prefix eq 'exec' || $signs =~ /-/ ? $shell : "$shell || exit" . ($key eq 'ExecCondition' ? ' 0' : '');
}

sub commands_of {
  my ($unit, $prefix, @keys) = @_;
  return map { my $key = $_; map { command_of($unit, $key, $_, $prefix) } values_of($unit, $key) } @keys;
}

sub folders_of { map { "$folders{ $_[1] }/" . s/:.*//r } map { split } values_of($_[0], "$_[1]Directory") }

sub folder_lines {
  my ($unit, $kind) = @_;
  my @paths = folders_of($unit, $kind) or return;
  my ($user, $group) = account_of($unit);
  return 'mkdir -p ' . quoted(@paths), $kind eq 'Configuration' ? () :
    (quoted('chown', "$user:$group", @paths), quoted('chmod', value_of($unit, "${kind}DirectoryMode", '0755'), @paths));
}

# What each of the unit's commands starts with.
sub environment_lines {
  my ($unit) = @_;
  my ($user, undef, $home) = account_of($unit);
  return (
    (identity_of($unit))[0] ? 'export ' . quoted("USER=$user", "HOME=$home") : (),
    (map { 'export ' . quoted(shellwords($_)) } values_of($unit, 'Environment')),
    (map { my $file = quoted(s/^-//r); "[ ! -r $file ] || { set -a; . $file; set +a; }" } values_of($unit, 'EnvironmentFile')),
    (map { 'export ' . quoted(uc($_) . '_DIRECTORY=' . join ':', folders_of($unit, $_)) } grep { values_of($unit, "${_}Directory") } sort keys %folders),
    (map { 'cd ' . quoted(s/^-//r) } grep { m{^-?/} } value_of($unit, 'WorkingDirectory', '')),
    (map { 'umask ' . quoted($_) } values_of($unit, 'UMask')),
    (map { "ulimit -n $_ 2>/dev/null" } grep { /^\d+\z/ } values_of($unit, 'LimitNOFILE')),
  );
}

sub type_of { value_of($_[0], 'Type', $_[0]{ExecStart} ? 'simple' : 'oneshot') }
sub ends_at_once { type_of($_[0]) eq 'oneshot' && !is_on($_[0], 'RemainAfterExit') }

# Whether it takes more than a service's usual SIGTERM, with SIGKILL ten seconds later.
sub has_own_stop {
  my ($unit) = @_;
  return !ends_at_once($unit) && grep { $unit->{$_} } qw(ExecStop ExecStopPost ExecReload KillSignal TimeoutStopSec TimeoutSec);
}

# The file that says that the unit has started, and holds the number of its main process if that is known.
sub state_file_of { quoted("/run/units/$_[0]") }

sub script_of_unit {
  my ($name, $unit) = @_;
  my $state = state_file_of($name);
  my $note_start = sub { has_own_stop($unit) ? "echo $_[0] >$state" : () };
  my @lines = ('#!/bin/sh', "# What the unit $name does, without systemd.");
  # A daemon that its own ExecStop has ended must not be started again.
  push @lines, "mkdir -p /run/units && [ ! -e $state.stopping ] || exit" if has_own_stop($unit);
  my %tests = (PathExists => '-e', PathIsDirectory => '-d', FileNotEmpty => '-s', FileIsExecutable => '-x');
  for my $kind (sort keys %tests) {
    /^(!?)(\/.*)/ and push @lines, "[ $tests{$kind} " . quoted($2) . ' ] ' . ($1 ? '&&' : '||') . ' exit 0' for values_of($unit, "Condition$kind");
  }
  push @lines, (map { folder_lines($unit, $_) } sort keys %folders), environment_lines($unit), commands_of($unit, undef, qw(ExecCondition ExecStartPre));

  my $type = type_of($unit);
  if ($type !~ /^(oneshot|forking)/) {
    push @lines, map { "(sleep 1; $_) &" } commands_of($unit, undef, 'ExecStartPost');
    return join "\n", @lines, $note_start->('$$'), (commands_of($unit, 'exec', 'ExecStart'))[-1], '';
  }
  push @lines, commands_of($unit, undef, qw(ExecStart ExecStartPost), ends_at_once($unit) ? qw(ExecStop ExecStopPost) : ()), $note_start->("''");
  # This script stands for the daemon: it lasts as long, and passes on the signal to stop.
  if ($type eq 'forking' && $unit->{PIDFile}) {
    push @lines, 'sleep 1', 'pid=$(cat ' . quoted(value_of($unit, 'PIDFile') =~ s{^(?!/)}{/run/}r) . ') || exit', $note_start->('"$pid"'),
      q{trap 'kill "$pid"' TERM}, 'while kill -0 "$pid" 2>/dev/null; do sleep 1; done';
  }
  return join "\n", @lines, '';
}

# A time span such as "1min 30s", in whole seconds. An hour stands for no limit.
sub seconds_of {
  my ($span, $seconds) = @_;
  $seconds += $1 * { ms => 0.001, m => 60, h => 3600, '' => 1 }->{$2} while $span =~ /([\d.]+) *(ms|m|h|)/g;
  return POSIX::ceil($seconds) || 3600;
}

# The body of a start script that stops and reloads as the unit says, and leaves the rest to the service's script, $control.
sub stop_script_of_unit {
  my ($name, $unit, $control) = @_;
  my $state = state_file_of($name);
  my $seconds = seconds_of(value_of($unit, 'TimeoutStopSec', value_of($unit, 'TimeoutSec', 90)));
  my $signal = quoted(value_of($unit, 'KillSignal', 'TERM') =~ s/^SIG//r);
  my $in_turn = sub { $unit->{ $_[0] } ? join("\n  ", '(', commands_of($unit, "timeout $seconds", $_[0])) . "\n)" : () };
  return join "\n",
    "# Stops the unit $name as systemd would.",
    'case $1 in',
    "  start) rm -f $state.stopping; exec $control start ;;",
    '  restart) sh "$0" stop; exec sh "$0" start ;;',
    "  stop" . ($unit->{ExecReload} ? ' | reload' : '') . ") [ -f $state ] || { [ \"\$1\" = stop ] && exec $control stop; exit 7; } ;;",
    "  *) exec $control \"\$1\" ;;",
    'esac',
    'export PATH=/usr/sbin:/usr/bin:/sbin:/bin MAINPID=',
    "! $control status >/dev/null || read -r MAINPID <$state",
    environment_lines($unit),
    $unit->{ExecReload} ? ('if [ "$1" = reload ]; then', (map { "  $_" } commands_of($unit, undef, 'ExecReload')), '  exit', 'fi') : (),
    ": >$state.stopping",
    $in_turn->('ExecStop'),
    "left=${seconds}0",
    "if [ -n \"\$MAINPID\" ] && kill -$signal \"\$MAINPID\" 2>/dev/null; then",
    '  while kill -0 "$MAINPID" 2>/dev/null; do',
    '    [ $((left -= 1)) != 0 ] || { kill -KILL "$MAINPID"; break; }',
    '    sleep 0.1',
    '  done',
    'fi',
    "$control stop",
    'MAINPID=',
    $in_turn->('ExecStopPost'),
    "rm -f $state $state.stopping",
    '';
}

1;
