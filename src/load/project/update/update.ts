import type { Place } from '../../../base/errors.js';
import type { Entry } from '../../../base/yaml/shape.js';
import type { DiskKeys } from '../../manifest/disk.js';
import type { CertificateFile } from '../../manifest/signing.js';
import type { UpdateKeys } from '../../manifest/update.js';
import type { Recipe } from '../../recipe/recipe.js';

export type SlotSizes = Record<'root' | 'kernel', number>;

/** What a bundle is made of, and what a device asks of it. */
export interface Update {
  at: Place;
  compatible: string;
  certificates: CertificateFile[];
  chain?: CertificateFile[];
  key?: UpdateKeys['key'];
  tries: number;
  /** The seconds in which a new slot must start and pass its health check. */
  timeout: number;
  /** The format of the root image in each slot. */
  rootFormat: string;
  /** The bytes that a slot has for each image. */
  room: SlotSizes;
  /** Where the image for a slot's kernel partition is. */
  kernel: { stage: string; member: string };
}

/** What `update` makes of the manifest, before its packages are resolved. */
export interface Slots {
  update: Update;
  disk: DiskKeys;
  /** The bootloader that switches slots, and the keys for its recipes NAME-slots and NAME-fit. */
  bootloader: string;
  selector: Recipe;
  fit: Recipe;
  /** What the firmware gains. */
  entry: Entry<Recipe>;
}
