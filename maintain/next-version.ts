import { type Document, isMap, isScalar, isSeq, type Node, type Pair, parseDocument, YAMLMap } from 'yaml';
import type { LockedDownload } from '../dist/load/recipe/lock-file.js';
import { fileOfUrl, requestOf } from '../dist/load/recipe/download.js';
import type { Role } from '../dist/load/recipe/pin.js';

type Keys = Record<string, unknown> & { debian?: string; 'debian-binary'?: string; url?: string | string[] };

/** The keys that belong to one version's source. */
const ofSource = ['source', 'patches', 'fixed-cves'];

function keysOf(node: unknown): Keys {
  if (isMap(node)) return node.toJSON() as Keys;
  const [, key, name] = (isScalar(node) && /^(debian|debian-binary):\s*(.*)/.exec(String(node.value))) || [];
  return key && name ? { [key]: name } : {};
}

/** A download of Debian's with its pin from the lock written out, so that it stays when the lock moves. */
function writtenOut(document: Document, node: Node, role: Role, lock: Map<string, LockedDownload>): Node {
  const { debian, 'debian-binary': binary, url: own = [], ...others } = keysOf(node);
  const { url, sha256, apt, snapshot } =
    lock.get(requestOf({ debian, 'debian-binary': binary }, role)?.entry ?? '') ?? {};
  if (!url) return node;
  const urls = [own].flat();
  const place = urls.length > 0 ? { url: [...urls, url], file: fileOfUrl(url) } : { url };
  const whole = url.includes('.debian.tar.') ? { apply: 'debian/patches/series' } : {};
  const written = document.createNode({ ...place, sha256, apt, snapshot, ...whole, ...others });
  return Object.assign(written, { commentBefore: node.commentBefore });
}

/** Puts the new release in the source's own address. The lock's hash is checked, so a wrong guess costs one request. */
function renameInSource(source: unknown, from: string, to: string): void {
  for (const key of ['url', 'inner']) {
    const value = isMap(source) ? source.get(key, true) : undefined;
    for (const node of (isSeq(value) ? value.items : [value]).filter(isScalar)) {
      const replace = (text: string, sign: string): string =>
        text.split(from.replaceAll('.', sign)).join(to.replaceAll('.', sign));
      node.value = ['.', '_'].reduce(replace, String(node.value));
    }
  }
}

export interface VersionMove {
  /** The version as the recipe names it, now and from now on. They are the same for a series such as 5.4. */
  stated: [from: string, to: string];
  /** The same in full. */
  release: [from: string, to: string];
  lock: Map<string, LockedDownload>;
}

/** A recipe's text with a new version. The old one stays under `versions`, since manifests may name it. */
export function withNextVersion(text: string, { stated: [from, to], release, lock }: VersionMove): string {
  const document: Document = parseDocument(text);
  const top = document.contents as YAMLMap<Node, Node>;
  const named = (map: YAMLMap<Node, Node>, name: string): Pair<Node, Node> | undefined =>
    map.items.find(({ key }) => isScalar(key) && (key.source ?? key.value) === name);
  const print = (): string => document.toString({ lineWidth: 0, singleQuote: true, flowCollectionPadding: false });

  const listed = top.get('versions', true);
  const versions = (isMap(listed) ? listed : new YAMLMap()) as YAMLMap<Node, Node>;
  const entry = named(versions, from);
  const part = (isMap(entry?.value) ? entry.value : new YAMLMap()) as YAMLMap<Node, Node>;
  if (from === to) {
    renameInSource(part.get('source', true) ?? top.get('source', true), ...release);
    return print();
  }
  const shared = ofSource.flatMap((key) => named(top, key) ?? []);
  if (listed && shared.length > 0) throw new Error('its versions share a source or patches. Move it by hand.');
  const version = named(top, 'version');
  if (!listed)
    top.items.splice(top.items.indexOf(version ?? shared[0]!) + 1, 0, document.createPair('versions', versions));
  top.items = top.items.filter((pair) => !shared.includes(pair));
  part.items.push(...shared);

  const old = part.clone() as YAMLMap<Node, Node>;
  const [source, patches] = [named(old, 'source'), named(old, 'patches')];
  if (source?.value) source.value = writtenOut(document, source.value, 'source', lock);
  if (isSeq<Node>(patches?.value)) {
    patches.value.items = patches.value.items.map((each) => writtenOut(document, each, 'patches', lock));
  } else if (patches?.value) patches.value = writtenOut(document, patches.value, 'patches', lock);
  old.items.push(document.createPair('outdated', 'gets no more security fixes here'));

  renameInSource(part.get('source', true), ...release);
  const pairs = [document.createPair<Node, Node>(to, part), document.createPair<Node, Node>(from, old)];
  versions.items.splice(entry ? versions.items.indexOf(entry) : 0, entry ? 1 : 0, ...pairs);
  if (isScalar(version?.value) && (version.value.source ?? version.value.value) === from)
    version.value = document.createNode(to);
  return print();
}
