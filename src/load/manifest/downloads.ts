import { downloadsIn } from '../recipe/apply-locks.js';
import type { Manifest } from './manifest.js';

/** The sources and patches that a manifest's own sections download. */
export function downloadsOfManifest(manifest: Manifest): ReturnType<typeof downloadsIn> {
  const { kernel = {}, packages = [], bootloader = [], toolchain } = manifest;
  return [
    kernel,
    ...packages.map(({ value }) => value),
    ...bootloader.map(({ value }) => value.recipe),
    ...(toolchain?.source ?? []).map(({ value }) => ({ source: value })),
  ].flatMap((part) => downloadsIn(part));
}
