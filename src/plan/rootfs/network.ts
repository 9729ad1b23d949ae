import type { Rootfs } from '../../load/manifest/rootfs.js';
import type { NetworkInterface } from '../../load/manifest/rootfs-network.js';
import type { Package } from '../../load/project/project.js';
import { type Call, lines } from './settings.js';
import { type Input, shippedScripts } from '../stage.js';

/** The lowest wins: a stated gateway before a lease's, and otherwise the interface that is listed first. */
const metricOf = ({ address }: NetworkInterface, index: number): number => (address ? 0 : 1024) + index;

function interfaceLines(each: NetworkInterface, index: number): string[] {
  const { name, address, gateway, dns = [] } = each;
  const metric = metricOf(each, index);
  // ifup gives the line to a shell. In the background, the client does not hold up a start with no cable.
  const client = 'udhcpc_opts $(/usr/share/udhcpc/options) >/dev/null 2>&1 &';
  if (!address) return [`iface ${name} inet dhcp`, `  metric ${metric}`, `  ${client}`];
  const [host, prefix] = address.split('/');
  const mask = 2 ** 32 - 2 ** (32 - Number(prefix));
  const netmask = [24, 16, 8, 0].map((shift) => (mask >>> shift) & 255).join('.');
  return [
    `iface ${name} inet static`,
    `  address ${host}`,
    `  netmask ${netmask}`,
    `  metric ${metric}`,
    ...(gateway ? gatewayLines(address, gateway) : []),
    ...(dns.length > 0 ? [`  dns-nameservers ${dns.join(' ')}`] : []),
  ];
}

/** ifup's own "gateway" must lie in the subnet, which that of a /32 address never does. */
function gatewayLines(address: string, gateway: string): string[] {
  const [host = '', prefix] = address.split('/');
  const subnet = (of: string): number =>
    Math.floor(of.split('.').reduce((sum, byte) => sum * 256 + Number(byte), 0) / 2 ** (32 - Number(prefix)));
  if (subnet(host) === subnet(gateway)) return [`  gateway ${gateway}`];
  return [`  up ip route add default via ${gateway} dev "$IFACE" metric "$IF_METRIC" onlink`];
}

/** With no lease to add to them, the stated name servers are a plain file. Otherwise the device joins the two. */
function resolverCalls(network: NetworkInterface[]): Call[] {
  const servers = network.flatMap(({ dns = [] }) => dns.map((server) => `nameserver ${server}`));
  if (servers.length === 0) return [];
  if (network.every(({ address }) => address)) return [['put', '/etc/resolv.conf', '0644', lines(servers)]];
  return [['put_link', '/etc/resolv.conf', '../run/resolv.conf']];
}

export function ifupdownCalls(network: NetworkInterface[]): Call[] {
  const stanzas = network.flatMap((each, index) => ['', `auto ${each.name}`, ...interfaceLines(each, index)]);
  return [
    ['put', '/etc/network/interfaces', '0644', lines(['auto lo', 'iface lo inet loopback', ...stanzas])],
    ...resolverCalls(network),
  ];
}

/** The calls that write the manifest's `network`: by the image's `network-writer`, or else for ifupdown. */
export function networkSteps(
  inImage: Package[],
  { network, stated }: Rootfs,
): { inputs: Record<string, Input>; calls: Call[] } {
  const writer = inImage.flatMap(({ recipe }) => recipe['network-writer'] ?? []).at(-1);
  if (writer === undefined) return { inputs: {}, calls: ifupdownCalls(network) };
  return {
    inputs: { ...shippedScripts('rootfs', 'network.sh'), 'network-writer.sh': { kind: 'text', text: writer } },
    calls: [
      ['.', '/stage/network.sh'],
      ...network.map((each, index) => {
        const { name, address = '', gateway = '', dns = [] } = each;
        const metric = String(metricOf(each, index));
        return ['write_interface', name, address, gateway, dns.join(' '), String(stated.network), metric];
      }),
    ],
  };
}
