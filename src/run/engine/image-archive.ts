import type { Readable } from 'node:stream';
import { digestOf } from '../../base/system/digest.js';
import { label } from './owner.js';
import { packUploads, textUpload, type Upload } from './uploads.js';

/** A layer's tar archive, which may be compressed. */
interface LayerArchive extends Upload {
  /** The SHA-256 of the archive itself. */
  content: string;
}

export interface WholeImage {
  name: string;
  layers: LayerArchive[];
}

function configOf({ layers }: WholeImage, created: string): string {
  return JSON.stringify({
    architecture: 'amd64',
    os: 'linux',
    created,
    author: label.name,
    config: { Labels: { [label.name]: label.value } },
    rootfs: { type: 'layers', diff_ids: layers.map(({ content }) => `sha256:${content}`) },
    history: layers.map(() => ({ created })),
  });
}

/** These images in the form of `docker save`. A layer that several have is in it once. */
export function imageArchive(images: WholeImage[]): Readable {
  const created = new Date().toISOString();
  const files = new Map<string, Upload>();
  const add = (file: Upload): string => (files.set(file.path, file), file.path);
  const manifest = images.map((image) => {
    const config = configOf(image, created);
    return {
      Config: add(textUpload(`${digestOf(config)}.json`, config)),
      RepoTags: [image.name],
      Layers: image.layers.map(add),
    };
  });
  return packUploads('/', [textUpload('manifest.json', JSON.stringify(manifest)), ...files.values()]);
}
