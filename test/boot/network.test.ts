// DHCP against real servers, in namespaces of the board. Each test starts where the one before it ended.
import { readFileSync } from 'node:fs';
import { initSystems, testOnBed } from './bed.js';

const keys = {
  packages: { dnsmasq: null },
  rootfs: {
    hostname: 'boiler',
    overlays: './overlay',
    network: {
      lan1: 'dhcp',
      lan2: 'dhcp',
      eth0: 'dhcp',
      fixed: { address: '10.9.0.2/32', gateway: '10.9.0.1', dns: ['10.9.0.53'] },
    },
  },
};
const files = { 'overlay/opt/networks.sh': readFileSync(new URL('bed/networks.sh', import.meta.url), 'utf8') };

/** A search list of one name, as the bytes of option 119. */
const label = (text: string): string => Buffer.from(`${String.fromCharCode(text.length)}${text}\0`).toString('hex');

const scripts = {
  'the interface that is there at the start gets a lease': `
    soon has_address eth0 10.0.2.15/24
    soon goes_by 192.0.2.1 'via 10.0.2.2 '`,
  'one that appears later, and whose link then takes three seconds, has a lease within ten': `
    plug_in lan1 10.1.0.1/24
    serve lan1 --dhcp-range=10.1.0.50,10.1.0.50 --dhcp-option=3,10.1.0.1,10.1.0.254 --dhcp-option=6,10.1.0.1,10.1.0.2,10.1.0.3 \\
      --dhcp-option=119,one.test,two.test --dhcp-option=26,1400 --dhcp-option=42,10.1.0.1 --host-record=printer.two.test,10.1.0.1 --local=/test/
    far lan1 nc -u -l -p 123 >/tmp/asked-for-time &
    sleep 3
    cable lan1 up
    start=$(cut -d . -f 1 /proc/uptime)
    soon has_address lan1 10.1.0.50/24
    test $(($(cut -d . -f 1 /proc/uptime) - start)) -le 10`,
  'the server learns the host name': "grep ' 10.1.0.50 boiler ' /tmp/lan1.leases",
  'the first router of the first interface is the default': `
    soon goes_by 192.0.2.1 'via 10.1.0.1 '
    has_route 'default via 10.0.2.2 '`,
  'the MTU is set': 'soon grep -x 1400 /sys/class/net/lan1/mtu',
  'a name is found in the second search domain': "soon resolver_has 'search one.test two.test'; soon ping -c 1 printer",
  'the time server is asked': 'soon test -s /tmp/asked-for-time',
  'a /32 lease with classless routes has those, and not its router': `
    plug_in lan2 10.2.0.1/24
    cable lan2 up
    serve lan2 --dhcp-range=10.2.0.50,10.2.0.50 --dhcp-option=1,255.255.255.255 --dhcp-option=6,10.2.0.1 \\
      --dhcp-option=121,203.0.113.0/24,10.2.0.1,198.51.100.0/24,0.0.0.0
    soon has_address lan2 10.2.0.50/32
    soon has_route '203.0.113.0/24 via 10.2.0.1 dev lan2'
    soon has_route '198.51.100.0/24 dev lan2'
    not has_route 'default .*lan2'`,
  "every lease's name servers are known": `
    for server in 10.1.0.1 10.1.0.3 10.2.0.1 10.0.2.3; do soon resolver_has "^nameserver $server$"; done`,
  'without its cable a lease ends, and another interface takes over': `
    cable lan1 down
    soon goes_by 192.0.2.1 'via 10.0.2.2 '
    soon not has_address lan1 10.1.0.50
    soon not resolver_has '10.1.0.1|one.test'
    resolver_has 10.2.0.1`,
  'plugged into another network, nothing is left of the first': `
    far lan1 ip addr add 10.3.0.1/24 dev veth0
    serve lan1 --dhcp-range=10.3.0.50,10.3.0.50 --domain=three.test
    cable lan1 up
    soon has_address lan1 10.3.0.50/24
    soon goes_by 192.0.2.1 'via 10.3.0.1 '
    soon resolver_has 'search three.test'
    soon grep -x 1500 /sys/class/net/lan1/mtu`,
  'a cable that is moved within a second is noticed too': `
    serve lan1 --dhcp-range=10.3.0.60,10.3.0.60
    cable lan1 down
    sleep 0.5
    cable lan1 up
    soon has_address lan1 10.3.0.60/24
    not has_address lan1 10.3.0.50`,
  'an interface that is unplugged and comes back gets a lease again, from a server that takes five seconds': `
    stop_serving lan1
    ip link del lan1
    soon not resolver_has 10.3.0.1
    plug_in lan1 10.4.0.1/24
    cable lan1 up
    serve lan1 --dhcp-range=10.4.0.50,10.4.0.50 --no-ping --dhcp-reply-delay=5
    soon has_address lan1 10.4.0.50/24`,
  'hostile text in an option stays text': `
    stop_serving lan2
    ip link del lan2
    plug_in lan2 10.5.0.1/24
    cable lan2 up
    printf '%s\\n' 'interface veth0' 'start 10.5.0.50' 'end 10.5.0.50' 'lease_file /tmp/udhcpd.leases' 'pidfile /tmp/lan2.server' \\
      'min_lease 30' 'option lease 30' 'option subnet 255.255.255.0' 'option dns 10.5.0.1' 'option hostname evil' \\
      'option 0x0f ${Buffer.from('$(touch /tmp/ran)').toString('hex')}' \\
      'option 0x77 ${label('x\nnameserver 6 /* `touch /tmp/ran`')}' >/tmp/udhcpd.conf
    : >/tmp/udhcpd.leases
    far lan2 udhcpd /tmp/udhcpd.conf
    soon resolver_has 10.5.0.1
    not resolver_has '^nameserver 6|/bin| bad'
    test ! -e /tmp/ran
    hostname | grep -x boiler`,
  'a lease that runs out takes its settings along, and leaves other addresses': `
    ip addr add 10.5.0.99/24 dev lan2
    stop_serving lan2
    sleep 20
    soon not has_address lan2 10.5.0.50
    soon not resolver_has 10.5.0.1
    has_address lan2 10.5.0.99`,
  'a stated address is set when its interface appears, with no cable': `
    plug_in fixed 10.9.0.1/24
    soon has_address fixed 10.9.0.2/32`,
  "its gateway comes before the leases', and its name server joins theirs": `
    cable fixed up
    soon goes_by 192.0.2.1 'via 10.9.0.1 '
    soon resolver_has 10.9.0.53
    resolver_has 10.0.2.3`,
  'the gateway is back after its interface was set down and up': `
    ip link set fixed down
    not has_route 'default via 10.9.0.1 '
    ip link set fixed up
    soon goes_by 192.0.2.1 'via 10.9.0.1 '`,
  'the loopback has its names, by IPv6 too if the kernel has that': `
    ping -4 -c 1 localhost
    ping -c 1 boiler
    [ ! -d /proc/sys/net/ipv6 ] || ping -6 -c 1 ip6-localhost`,
};

describe.each(initSystems)('under %s', (init) => {
  const withFunctions = Object.entries(scripts).map(([name, script]) => [name, `. /opt/networks.sh\n${script}`]);
  testOnBed(init, keys, files, Object.fromEntries(withFunctions));
});
