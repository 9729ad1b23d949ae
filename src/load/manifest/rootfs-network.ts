import { isIP, isIPv4 } from 'node:net';
import { matching, scalar, word } from '../../base/yaml/scalars.js';
import {
  dictionary,
  list,
  optional,
  record,
  refine,
  required,
  type Shape,
  shortOrLong,
} from '../../base/yaml/shape.js';

/** An interface with no address asks a DHCP server. */
export interface NetworkInterface {
  name: string;
  address?: string;
  gateway?: string;
  dns?: string[];
}

export const defaultNetwork: NetworkInterface[] = [{ name: 'eth0' }];

function isAddressWithPrefix(typed: string): boolean {
  const [, address = '', prefix] = /^(.+)\/(\d{1,2})$/.exec(typed) ?? [];
  return isIPv4(address) && Number(prefix) <= 32;
}

function address(wanted: string, accepts: (typed: string) => boolean): Shape<string> {
  return scalar(wanted, { type: 'string' }, (typed) => (accepts(typed) ? typed : undefined));
}

const staticSettings = record({
  address: required(address('an address such as 192.168.1.2/24', isAddressWithPrefix), 'An IPv4 address and prefix.'),
  gateway: optional(address('an IPv4 address', isIPv4), 'The default route.'),
  dns: optional(list(address('an IP address', (typed) => isIP(typed) !== 0)), 'Name servers.'),
});

const interfaceName = matching(/^[A-Za-z][\w.-]{0,14}$/, 'the name of an interface, such as eth0');

export const networkShape: Shape<NetworkInterface[]> = shortOrLong(
  refine(word('network', ['dhcp', 'none']), (choice) => (choice === 'dhcp' ? defaultNetwork : [])),
  refine(dictionary(interfaceName, shortOrLong(word('method', ['dhcp']), staticSettings)), (entries) =>
    entries.map(({ name, value }) => (value === 'dhcp' ? { name } : { name, ...value })),
  ),
);

/** The manifest's interfaces, and then those that packages bring and it does not name. With none, it wants none. */
export function joinInterfaces(own: NetworkInterface[], ofPackages: NetworkInterface[]): NetworkInterface[] {
  const all = own.length > 0 ? [...own, ...ofPackages] : [];
  return all.filter((each) => each === all.find(({ name }) => name === each.name));
}
