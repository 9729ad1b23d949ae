#!/usr/bin/perl
# relay.pl PORT: joins standard input and output to a TCP port of the container's loopback, and passes on either's end.
use strict;
use warnings;
use IO::Socket::INET;
use Socket qw(IPPROTO_TCP TCP_NODELAY);

sub copy {
    my ($from, $to) = @_;
    $to->autoflush(1);
    while (sysread $from, my $bytes, 65536) { print {$to} $bytes or last }
}

my $socket = IO::Socket::INET->new("127.0.0.1:$ARGV[0]") or die "cannot connect: $!\n";
setsockopt $socket, IPPROTO_TCP, TCP_NODELAY, 1;
my $sender = fork // die "cannot fork: $!\n";
if ($sender == 0) {
    copy(\*STDIN, $socket);
    shutdown $socket, 1;
    exit;
}
copy($socket, \*STDOUT);
kill TERM => $sender;
waitpid $sender, 0;
