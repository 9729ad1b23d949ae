import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type Dockerode from 'dockerode';
import type { Connection } from './connection.js';
import { statusOf } from './faults.js';
import { imageArchive, type WholeImage } from './image-archive.js';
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

/**
 * A use is recorded by tagging an image again, but only Docker's classic store keeps the time of that. With containerd
 * and Podman the image gets a second name instead, which ends in this suffix with the seconds since 1970.
 */
const useNote = /-used-(\d+)$/;

const useNotesOf = (name: string, details: ImageDetails): string[] =>
  (details.RepoTags ?? []).filter((tag) => tag !== name && tag.replace(useNote, '') === name);

function lastUseOf(details: ImageDetails): number {
  const noted = (details.RepoTags ?? []).map((tag) => Number(useNote.exec(tag)?.[1] ?? 0) * 1000);
  return Math.max(Date.parse(details.Created), Date.parse(details.Metadata?.LastTagTime ?? '') || 0, ...noted);
}

/** Noting a use waits for the engine's disk, so it is done at most this often. */
const useNoteMilliseconds = 10 * 60 * 1000;

interface Progress {
  error?: string;
  errorDetail?: { message?: string };
  stream?: string;
}

/**
 * Engines report a failed import inside an answer whose status is 200. With the containerd store, a failure to unpack
 * is not even marked as an error there.
 */
async function finish(progress: NodeJS.ReadableStream): Promise<void> {
  for (const line of (await text(progress as Readable)).split('\n')) {
    const {
      error,
      errorDetail,
      stream = '',
    } = (line.startsWith('{') ? JSON.parse(line) : { stream: line }) as Progress;
    const fault = error || errorDetail?.message || /^Error unpacking image .*/m.exec(stream)?.[0];
    if (fault) throw new Error(fault);
  }
}

/** An engine's refusal gives an empty list. A lost connection stays an error. */
function unlessRefused(error: unknown): [] {
  if (statusOf(error) === undefined) throw error;
  return [];
}

/** This tool's images in an engine. */
export class ImageStore {
  constructor(private readonly connection: Connection) {}

  async has(name: string): Promise<boolean> {
    return (await this.connection.ask('look for an image', () => this.inspect(name))) !== undefined;
  }

  /** True if the engine has the image, which then counts as used now. */
  async claim(name: string): Promise<boolean> {
    const details = await this.connection.ask('look for an image', () => this.inspect(name));
    if (!details) return false;
    // Another build may be noting the same use.
    if (Date.now() - lastUseOf(details) >= useNoteMilliseconds) await this.noteUse(name, details).catch(() => {});
    return true;
  }

  private async inspect(name: string): Promise<ImageDetails | undefined> {
    try {
      return await this.connection.docker.getImage(name).inspect();
    } catch (error) {
      if (statusOf(error) === 404) return undefined;
      throw error;
    }
  }

  private async noteUse(name: string, before: ImageDetails): Promise<void> {
    const [repo, tag] = name.split(':') as [string, string];
    const image = this.connection.docker.getImage(name);
    await image.tag({ repo, tag });
    if (lastUseOf(await image.inspect()) > lastUseOf(before)) return;
    await image.tag({ repo, tag: `${tag}-used-${Math.floor(Date.now() / 1000)}` });
    await this.removeUseNotes(name, before);
  }

  private async removeUseNotes(name: string, details: ImageDetails): Promise<void> {
    for (const note of useNotesOf(name, details)) await this.connection.docker.getImage(note).remove();
  }

  /** Other people's images inherit the label when they build on one of these, but not its name or its author. */
  list(): Promise<StoredImage[]> {
    const { docker } = this.connection;
    return this.connection.ask('list images', async () => {
      const found: StoredImage[] = [];
      const listed = await docker.listImages({ filters: { label: [label.name] } });
      // Some engines list an image once for each of its names.
      for (const Id of new Set(listed.map((image) => image.Id))) {
        const image = docker.getImage(Id);
        const details = (await image.inspect()) as ImageDetails;
        const all = details.RepoTags ?? [];
        const tags = all.filter((tag) => !all.some((name) => useNotesOf(name, details).includes(tag)));
        // Two builds that make one image at the same time leave the first copy with no name.
        const names =
          tags.length === 0 && details.Author === label.name ? [Id] : tags.filter((tag) => tag.startsWith(imagePrefix));
        // The containerd store has no history for an image that it has not unpacked.
        const [top] = (await image.history().catch(unlessRefused)) as { Size: number }[];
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
        const details = await this.inspect(name);
        // Remove the extra names first: an engine protects an image that is in use only when its last name is removed.
        if (details) await this.removeUseNotes(name, details);
        await this.connection.docker.getImage(name).remove();
        return true;
      } catch (error) {
        if (statusOf(error) === 404 || statusOf(error) === 409) return statusOf(error) === 404;
        throw error;
      }
    });
  }

  async load(images: WholeImage[]): Promise<void> {
    const { docker, signal: abortSignal } = this.connection;
    const archive = imageArchive(images);
    try {
      await this.connection.ask('load an image', async () =>
        finish(await docker.loadImage(archive, { quiet: true, abortSignal })),
      );
    } catch (error) {
      // An image that failed to unpack keeps its name. Remove it, or the next build would take it as complete.
      if (!abortSignal?.aborted) for (const { name } of images.toReversed()) await this.remove(name).catch(() => {});
      throw error;
    } finally {
      archive.destroy();
    }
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
