import type { Rootfs } from '../../load/manifest/rootfs.js';
import type { NetworkInterface } from '../../load/manifest/rootfs-network.js';
import type { Package } from '../../load/project/project.js';
import { type Call, lines } from './settings.js';
import { type Input, shippedScript } from '../stage.js';

function interfaceLines({ name, address, gateway }: NetworkInterface): string[] {
  // One try in the foreground, then in the background for ever, so that a missing cable does not hold up the start.
  if (!address) return [`iface ${name} inet dhcp`, '  udhcpc_opts -b -t 1 -T 2'];
  const [host, prefix] = address.split('/');
  const mask = 2 ** 32 - 2 ** (32 - Number(prefix));
  const netmask = [24, 16, 8, 0].map((shift) => (mask >>> shift) & 255).join('.');
  const route = gateway ? [`  gateway ${gateway}`] : [];
  return [`iface ${name} inet static`, `  address ${host}`, `  netmask ${netmask}`, ...route];
}

export function ifupdownCalls(network: NetworkInterface[]): Call[] {
  const stanzas = network.flatMap((each) => ['', `auto ${each.name}`, ...interfaceLines(each)]);
  const servers = network.flatMap(({ dns = [] }) => dns.map((server) => `nameserver ${server}`));
  return [
    ['put', '/etc/network/interfaces', '0644', lines(['auto lo', 'iface lo inet loopback', ...stanzas])],
    ...(servers.length > 0 ? [['put', '/etc/resolv.conf', '0644', lines(servers)]] : []),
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
    inputs: {
      'network.sh': shippedScript('images/scripts/rootfs/network.sh'),
      'network-writer.sh': { kind: 'text', text: writer },
    },
    calls: [
      ['.', '/stage/network.sh'],
      ...network.map(({ name, address = '', gateway = '', dns = [] }) => [
        'write_interface',
        ...[name, address, gateway, dns.join(' '), String(stated.network)],
      ]),
    ],
  };
}
