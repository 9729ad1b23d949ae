import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type Dockerode from 'dockerode';
import type { Connection } from './connection.js';
import { statusOf } from './faults.js';
import { imagePrefix, label } from './owner.js';
import type { Upload } from './uploads.js';

export interface StoredImage {
  name: string;
  /** The size of its top layer, which is what removing it frees. */
  bytes: number;
  /** In milliseconds since 1970. */
  lastUse: number;
  layers: string[];
}

type ImageDetails = Dockerode.ImageInspectInfo & { Metadata?: { LastTagTime?: string } };

const lastUseOf = (details: ImageDetails): number =>
  Math.max(Date.parse(details.Created), Date.parse(details.Metadata?.LastTagTime ?? '') || 0);

/** Noting a use waits for the engine's disk, so it is done at most this often. */
const useNoteMilliseconds = 10 * 60 * 1000;

/** Engines report a failed import inside an answer whose status is 200. */
async function finish(progress: NodeJS.ReadableStream): Promise<void> {
  for (const line of (await text(progress as Readable)).split('\n')) {
    const { error } = (line.startsWith('{') ? JSON.parse(line) : {}) as { error?: string };
    if (error) throw new Error(error);
  }
}

/** This tool's images in an engine. */
export class ImageStore {
  constructor(private readonly connection: Connection) {}

  /** True if the engine has the image. Naming it again makes the engine note the time, which is its last use. */
  claim(name: string): Promise<boolean> {
    const [repo, tag] = name.split(':') as [string, string];
    return this.connection.ask('look for an image', async () => {
      const image = this.connection.docker.getImage(name);
      try {
        if (Date.now() - lastUseOf(await image.inspect()) < useNoteMilliseconds) return true;
      } catch (error) {
        if (statusOf(error) === 404) return false;
        throw error;
      }
      await image.tag({ repo, tag }).catch(() => {});
      return true;
    });
  }

  /** Other people's images inherit the label when they build on one of these, but not its name or its author. */
  list(): Promise<StoredImage[]> {
    const { docker } = this.connection;
    return this.connection.ask('list images', async () => {
      const found: StoredImage[] = [];
      for (const { Id } of await docker.listImages({ filters: { label: [label.name] } })) {
        const image = docker.getImage(Id);
        const details = (await image.inspect()) as ImageDetails;
        const tags = details.RepoTags ?? [];
        // Two builds that make one image at the same time leave the first copy with no name.
        const names =
          tags.length === 0 && details.Author === label.name ? [Id] : tags.filter((tag) => tag.startsWith(imagePrefix));
        const [top] = (await image.history()) as { Size: number }[];
        const lastUse = lastUseOf(details);
        found.push(
          ...names.map((name) => ({ name, bytes: top?.Size ?? 0, lastUse, layers: details.RootFS.Layers ?? [] })),
        );
      }
      return found;
    });
  }

  /** False if a container or another image still needs it. */
  remove(name: string): Promise<boolean> {
    return this.connection.ask('remove an image', async () => {
      try {
        await this.connection.docker.getImage(name).remove();
        return true;
      } catch (error) {
        if (statusOf(error) === 404 || statusOf(error) === 409) return statusOf(error) === 404;
        throw error;
      }
    });
  }

  /** Makes a one-layer image of a tar archive, which may be compressed. Images made from it inherit its label. */
  import(name: string, archive: Upload): Promise<void> {
    const { docker, signal: abortSignal } = this.connection;
    const changes = `LABEL ${label.name}=${label.value}`;
    // The tag stays in `repo`, since Podman ignores one that is given apart.
    const options = { repo: name, platform: 'linux/amd64', changes, abortSignal };
    return this.connection.ask('import an image', async () =>
      finish(await docker.importImage(archive.open(), options)),
    );
  }
}
