import { readFileSync } from 'node:fs';
import type { Pin } from '../recipe/source.js';
import { shipped } from '../../base/installation.js';

/** A layer of the host image as one file, which an engine takes far sooner than it unpacks the layer's packages. */
export interface PackedLayer {
  /** The tool group, or `base`. */
  layer: string;
  /** The name of the image that has it on top, which is a hash of what it was made from. */
  image: string;
  /** The hash of the compressed file. */
  sha256: string;
  /** The hash of the tar archive in it. */
  content: string;
}

/**
 * `npm run pack:image` writes it. A layer from a registry is checked against its hashes, so the registry need not be
 * trusted.
 */
export const packedLayersFile = shipped('images/host/packed.json');

let layers: PackedLayer[] | undefined;

/** The base comes first, and each of the others lies directly on it. */
export function readPackedLayers(): PackedLayer[] {
  return (layers ??= (JSON.parse(readFileSync(packedLayersFile, 'utf8')) as { layers: PackedLayer[] }).layers);
}

export const pinOfPacked = ({ layer, sha256 }: PackedLayer): Pin => ({ sha256, file: `${layer}.tar.gz`, urls: [] });
