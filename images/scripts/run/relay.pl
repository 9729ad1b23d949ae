#!/usr/bin/perl
# relay.pl PORT: joins standard input and output to a TCP port of the container's loopback, and passes on either's end.
# relay.pl PORT listen: the same, but it waits for one connection to that port.
use strict;
use warnings;
use IO::Socket::INET;
use Socket qw(IPPROTO_TCP TCP_NODELAY);

sub copy {
    my ($from, $to) = @_;
    $to->autoflush(1);
    while (sysread $from, my $bytes, 65536) { print {$to} $bytes or last }
}

my ($address, $listens) = ("127.0.0.1:$ARGV[0]", $ARGV[1]);
my $socket = IO::Socket::INET->new($listens ? (LocalAddr => $address, Listen => 1) : $address) or die "cannot connect: $!\n";
$socket = $socket->accept if $listens;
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
