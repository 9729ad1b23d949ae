import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { digestOf } from '../../base/system/digest.js';
import { errorCode } from '../../base/errors.js';
import { header, type Response } from '../../base/http/http.js';
import type { RetryPolicy } from '../../base/http/retry-policy.js';
import type { KnownManifests } from './known-manifests.js';
import { BadAnswer, badAnswer, fieldsOf, readAnswer, type RegistryClient } from './registry-client.js';
import { cached } from '../../base/cached.js';

export const mediaTypes = {
  manifest: 'application/vnd.oci.image.manifest.v1+json',
  config: 'application/vnd.oci.image.config.v1+json',
  layer: 'application/vnd.oci.image.layer.v1.tar+gzip',
  file: 'application/octet-stream',
};

export interface Descriptor {
  mediaType: string;
  /** With its `sha256:` prefix. */
  digest: string;
  size: number;
}

export interface Image {
  layers: Descriptor[];
  annotations: Record<string, string>;
}

async function expect(response: Response, ...statuses: number[]): Promise<void> {
  if (!statuses.includes(response.statusCode)) throw await badAnswer(response);
  await response.body.dump();
}

function readManifest(bytes: Buffer): Image {
  const { layers, annotations } = fieldsOf<Image>(bytes);
  if (!Array.isArray(layers) || !layers.every((layer) => /^sha256:[0-9a-f]{64}$/.test(layer?.digest))) {
    throw new BadAnswer('its manifest is damaged');
  }
  return { layers, annotations: annotations ?? {} };
}

const acceptsManifest = { accept: mediaTypes.manifest };

/** The images and blobs of one repository. Requests are rate-limited and retried. */
export class Repository {
  /** Uploads under way. Layers of the host image share packages. */
  private readonly uploads = new Map<string, Promise<void>>();

  constructor(
    private readonly client: RegistryClient,
    private readonly retryPolicy: RetryPolicy,
    private readonly known: KnownManifests,
  ) {}

  image(tag: string): Promise<Image | undefined> {
    return this.retryPolicy.run(async () => {
      const response = await this.client.send(`manifests/${tag}`, { headers: acceptsManifest });
      if (response.statusCode !== 200) return expect(response, 404).then(() => undefined);
      const bytes = await readAnswer(response);
      const stated = header(response, 'docker-content-digest');
      if (stated?.startsWith('sha256:') && stated !== `sha256:${digestOf(bytes)}`) {
        throw new BadAnswer('its manifest is damaged');
      }
      const image = readManifest(bytes);
      await this.known.keep(bytes);
      return image;
    });
  }

  async hasImage(tag: string): Promise<boolean> {
    return (await this.head(`manifests/${tag}`, acceptsManifest)) !== undefined;
  }

  /** As `image`, but pulls the manifest only if there is one and this machine has never seen it. */
  async imageSparingPulls(tag: string): Promise<Image | undefined> {
    const found = await this.head(`manifests/${tag}`, acceptsManifest);
    if (!found) return undefined;
    const bytes = await this.known.find(header(found, 'docker-content-digest'));
    return bytes ? readManifest(bytes) : this.image(tag);
  }

  /** `contents` are the digests of the layers when unpacked, which an image's configuration lists. */
  async putImage(tag: string, image: Image, contents: string[]): Promise<void> {
    const text = JSON.stringify({ architecture: 'amd64', os: 'linux', rootfs: { type: 'layers', diff_ids: contents } });
    const config = { mediaType: mediaTypes.config, digest: `sha256:${digestOf(text)}`, size: text.length };
    await this.upload(config, () => text);
    const manifest = JSON.stringify({ schemaVersion: 2, mediaType: mediaTypes.manifest, config, ...image });
    const headers = { 'content-type': mediaTypes.manifest };
    const request = { method: 'PUT', headers, body: () => manifest } as const;
    await this.retryPolicy.run(async () => expect(await this.client.send(`manifests/${tag}`, request), 200, 201));
    await this.known.keep(manifest);
  }

  /** False if there is no such blob. `save` checks the bytes, and is called again if they are cut. */
  blob(digest: string, save: (bytes: Readable) => Promise<void>): Promise<boolean> {
    return this.retryPolicy.run(async () => {
      const response = await this.client.send(`blobs/${digest}`);
      await (response.statusCode === 200 ? save(response.body) : expect(response, 404));
      return response.statusCode === 200;
    });
  }

  async hasBlob(digest: string): Promise<boolean> {
    return (await this.head(`blobs/${digest}`)) !== undefined;
  }

  private head(address: string, headers = {}): Promise<Response | undefined> {
    return this.retryPolicy.run(async () => {
      const response = await this.client.send(address, { method: 'HEAD', headers });
      await expect(response, 200, 404);
      return response.statusCode === 200 ? response : undefined;
    });
  }

  putFile(blob: Descriptor, file: string): Promise<void> {
    return this.upload(blob, () => createReadStream(file));
  }

  private upload({ digest, size }: Descriptor, body: () => string | Readable): Promise<void> {
    let address: string | undefined;
    const headers = { 'content-type': mediaTypes.file, 'content-length': String(size) };
    const attempt = async (): Promise<void> => {
      try {
        address ??= await this.startUpload(digest);
        await expect(await this.client.send(address, { method: 'PUT', headers, body }), 201, 204);
      } catch (error) {
        // The upload address can be reused only after a 429, when it is certain to be still empty.
        if (errorCode(error) !== '429') address = undefined;
        throw error;
      }
    };
    const send = async (): Promise<void> => {
      if (!(await this.hasBlob(digest))) await this.retryPolicy.run(attempt);
    };
    return cached(this.uploads, digest, () => send().finally(() => this.uploads.delete(digest)));
  }

  /** Gives the address that takes the bytes. */
  private async startUpload(digest: string): Promise<string> {
    const started = await this.client.send('blobs/uploads/', { method: 'POST' });
    await expect(started, 202);
    const location = header(started, 'location') ?? '';
    return `${location}${location.includes('?') ? '&' : '?'}digest=${encodeURIComponent(digest)}`;
  }
}
