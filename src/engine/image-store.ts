import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { Connection } from './connection.js';
import { statusOf } from './faults.js';
import { label } from './owner.js';
import type { Upload } from './uploads.js';

/** Engines report a failed import or load inside an answer whose status is 200. */
async function finish(progress: NodeJS.ReadableStream): Promise<void> {
  for (const line of (await text(progress as Readable)).split('\n')) {
    const { error } = (line.startsWith('{') ? JSON.parse(line) : {}) as { error?: string };
    if (error) throw new Error(error);
  }
}

/** This tool's images in an engine. */
export class ImageStore {
  constructor(private readonly connection: Connection) {}

  has(name: string): Promise<boolean> {
    return this.connection.ask('look for an image', async () => {
      try {
        await this.connection.docker.getImage(name).inspect();
        return true;
      } catch (error) {
        if (statusOf(error) === 404) return false;
        throw error;
      }
    });
  }

  /** Makes a one-layer image of a tar archive, which may be compressed. Images made from it inherit its label. */
  import(name: string, archive: Upload): Promise<void> {
    const { docker, signal: abortSignal } = this.connection;
    const [repo, tag] = name.split(':');
    const options = { repo, tag, platform: 'linux/amd64', changes: `LABEL ${label.name}=${label.value}`, abortSignal };
    return this.connection.ask('import an image', async () =>
      finish(await docker.importImage(archive.open(), options)),
    );
  }
}
