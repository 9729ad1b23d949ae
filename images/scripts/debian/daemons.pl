#!/usr/bin/perl
# Has the image's init system start what Debian's would.
use strict;
use List::Util qw(max min);
use Debian;
use Units;

my %owner_of = owners_of_paths();
my %package = map { $_->{name} => $_ } packages();
sub in_image { map { substr $_, length $out } sort map { glob "$out$_" } @_ }
sub is_idle { my $owner = $owner_of{ $_[0] }; $owner && $package{$owner}{idle} }

sub start_script {
  my ($name, $text) = @_;
  write_file("$out/etc/init.d/$name", "#!/bin/sh\n$text", 0755);
}

# Their scripts make what a device must not share with others, if it is missing.
sub add_first_starts {
  my @names = grep { -f "/stage/hooks/$_.first-start" } map { $_->{name} } packages() or return;
  write_file("$out/usr/libexec/first-start/$_", "#!/bin/sh\nset -e\n" . read_file("/stage/hooks/$_.first-start"), 0755) for @names;
  start_script('S30first-start', join '', qq([ "\$1" = start ] || exit 0\n), map { "/usr/libexec/first-start/$_\n" } @names);
}

# The build enables every unit that no preset turns off, and Debian has left some off on purpose.
sub for_systemd {
  my %is_enabled = map { base_of($_) => 1, base_of(readlink "$out$_") => 1 } grep { -l "$out$_" } in_image('/etc/systemd/system/*', '/etc/systemd/system/*/*');
  my @off = grep { !$is_enabled{ base_of($_) } && !-l "$out$_" && read_file("$out$_") =~ /^\[Install\]/m } in_image('/usr/lib/systemd/system/*.*');
  write_file("$out/usr/lib/systemd/system-preset/85-debian.preset", join '', map { 'disable ' . base_of($_) . "\n" } @off);
  my $units = join '', map { read_file("$out$_") } grep { !-l "$out$_" } in_image('/usr/lib/systemd/system/*.service');
  for my $script (in_image('/etc/init.d/*')) {
    my $name = base_of($script) =~ s/\.sh\z//r;
    next if !lstat "$out/usr/lib/systemd/system/$name.service" || index($units, $script) >= 0;
    unlink map { "$out$_" } $script, in_image("/etc/rc?.d/[SK]??$name");
  }
}

# The targets that a start reaches. udev would reach the last four when it finds such a device.
my $targets = '{sysinit,basic,sockets,network,network-pre,multi-user,graphical,default,bluetooth,printer,smartcard,sound}.target';

# Debian runs a daemon's unit, and so its script may still wait for a switch in /etc/default, such as ENABLED=1.
sub is_switched_off {
  my ($name, $text) = @_;
  return $text =~ m{/etc/default/} && $text =~ /(?:\[|\btest|\bcase) [^\n]*\$\{?(?:\w+_)?(?:ENABLED?|(?:AUTO)?START|RUN)(?:_DAEMON)?\b/
    && in_image("/etc/systemd/system/$targets.wants/$name.[s]ervice") && "@{ read_unit(qq($name.service))->{ExecStart} // [] }" !~ m{/etc/init\.d/|^/bin/true\z|^\z};
}

# The names that a package gives its script in insserv's settings, such as $portmap for rpcbind.
my %facilities;
for (map { lines_of($_) } sort glob '/etc/insserv.conf.d/*') {
  my ($facility, @providers) = split;
  push @{ $facilities{s/^\+//r} }, $facility for $facility =~ /^\$/ ? @providers : ();
}

sub daemon_of_script {
  my ($link) = @_;
  my $path = resolved($link);
  return if !-f "$out$path" || is_idle($path);
  my ($name, $text) = (base_of($path), read_file("$out$path"));
  return if is_switched_off($name, $text);
  my @provides = map { split } $text =~ /^# *Provides:(.*)/m;
  return {
    name => $name, path => $path, is_early => scalar($link =~ m{/rcS\.d/}), provides => [map { $_, @{ $facilities{$_} // [] } } @provides],
    after => [map { split } $text =~ /^# *(?:Required|Should)-Start:(.*)/mg],
  };
}

# Without systemd nothing listens in a daemon's place, so one that a socket would start is started at once.
sub daemon_of_unit {
  my ($name, $has_script) = @_;
  my $path = unit_path($name);
  return if !-f "$out$path" || is_idle($path) || $has_script->{ $owner_of{$path} };
  my ($unit, $stem) = (read_unit($name), $name =~ s/\.\w+\z//r);
  if ($name =~ /\.socket\z/) {
    return daemon_of_unit($unit->{Service}[-1] // "$stem.service", $has_script) if $unit->{Accept}[-1] !~ /^(yes|true|1|on)/;
    return unless $package{ $owner_of{$path} }{named};
    my ($command) = map { s/^$command_signs//r } @{ read_unit("$stem\@.service")->{ExecStart} // [] };
    owe($path, "/etc/init.d/S??$stem", "Debian's package $owner_of{$path} has systemd start \"$command\" for each connection, by $name. "
      . "Write \"init: systemd\" under \"rootfs\". Or give a package of yours \"services: { $stem: COMMAND }\", with a program such as inetd. "
      . "If it need not start, add \"remove: [$path]\" under \"rootfs\".");
    return;
  }
  return unless $unit->{ExecStart} || $unit->{ExecStop};
  my @after = map { s/\.\w+\z//r } map { split } map { @{ $unit->{$_} // [] } } qw(After Requires Wants);
  return {
    name => $stem =~ s/[^\w.-]/-/gr, unit_name => $name, unit => $unit, provides => [], after => [@after, $unit->{BusName} ? 'dbus' : ()],
    is_early => scalar("@{ $unit->{Before} // [] }" =~ /\b(?:network-pre|sysinit)\.target/),
  };
}

sub write_service {
  my ($daemon, $number) = @_;
  my ($name, $unit) = @$daemon{qw(name unit)};
  my $script = script_of_unit($daemon->{unit_name}, $unit);
  write_file("$out/usr/libexec/units/$name", $script, 0755);
  my $restart = $unit->{Restart}[-1] // 'no';
  # The script ends well if a condition is not met, and when it has started a daemon that it cannot follow.
  my $may_end = $script =~ /exit 0$/m || !$unit->{ExecStart} || $unit->{Type}[-1] eq 'forking' && !$unit->{PIDFile};
  $restart = $restart eq 'no' || $restart eq 'always' && !$may_end ? $restart : 'on-failure';
  local %ENV = (%ENV, FILES => '/build/service-writer', PACKAGE_FILES => '/nowhere', RIVALS => '/dev/null', SERVICE_NAME => $name,
    SERVICE_COMMAND => "/usr/libexec/units/$name", SERVICE_USER => 'root', SERVICE_RESTART => $restart, SERVICE_RANK => $number - 60);
  system('sh', '-e', '/build/service-writer/write.sh') == 0 or fail "the service $name could not be written.";
  return unless has_own_stop($unit);
  my $control = "/usr/libexec/units/$name.control";
  rename "$out/etc/init.d/S$number$name", "$out$control" or die "$control: $!\n";
  start_script("S$number$name", stop_script_of_unit($daemon->{unit_name}, $unit, $control));
}

# A package's own start script is taken if it has one. They all come before number 60, where the manifest's services begin.
sub for_start_scripts {
  mkdir '/build/service-writer';
  system('tar', '-xf', '/stage/service-writer.tar', '-C', '/build/service-writer') == 0 or die "cannot unpack the service writer\n";
  my @daemons = map { daemon_of_script($_) } in_image('/etc/rcS.d/S*', '/etc/rc2.d/S*');
  my %has_script = map { $owner_of{ $_->{path} } ? ($owner_of{ $_->{path} } => 1) : () } @daemons;
  my $wanted = "$targets.{wants,requires}/*.{service,socket}";
  push @daemons, map { daemon_of_unit(base_of($_), \%has_script) } grep { -l "$out$_" } in_image(map { "$_/systemd/system/$wanted" } qw(/etc /usr/lib));
  my %named;
  @daemons = grep { $_ == ($named{ $_->{name} } //= $_) } @daemons;
  for my $daemon (@daemons) { $named{$_} //= $daemon for @{ $daemon->{provides} } }

  # The network is up, and its file systems are mounted, by number 46.
  $_->{number} = !$_->{is_early} ? 51 : $_->{path} && grep({ $_ eq '$network' } @{ $_->{after} }) ? 46 : 31 for @daemons;
  for (1 .. 8) {
    for my $daemon (@daemons) {
      my @earlier = grep { $_ && $_ != $daemon && $_->{is_early} == $daemon->{is_early} } @named{ @{ $daemon->{after} } };
      my $last = $daemon->{is_early} ? (grep({ $_->{number} >= 46 } $daemon, @earlier) ? 50 : 39) : 59;
      $daemon->{number} = min($last, max($daemon->{number}, map { $_->{number} + 1 } @earlier));
    }
  }
  for my $daemon (@daemons) {
    my $number = $daemon->{number};
    if ($daemon->{unit}) { write_service($daemon, $number) } else { start_script("S$number$daemon->{name}", "exec $daemon->{path} \"\$@\"\n") }
  }
  my $tmpfiles = read_file('/build/tmpfiles.sh');
  # Debian's own first scripts make this folder, in which a daemon asks to be spared at shutdown.
  $tmpfiles .= "mkdir -p /run/sendsigs.omit.d\n" if grep { $_->{path} && read_file("$out$_->{path}") =~ /sendsigs\.omit\.d/ } @daemons;
  start_script('S12tmpfiles', qq([ "\$1" = start ] || exit 0\n${tmpfiles}exit 0\n)) if $tmpfiles;
  system 'rm', '-rf', map { "$out$_" } in_image('/etc/rc?.d', '/etc/systemd/system');
}

$ENV{INIT} eq 'systemd' ? for_systemd() : for_start_scripts();
add_first_starts();
