import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { digestOfFile } from '../base/system/digest.js';
import { errorCode } from '../base/errors.js';
import { partialName } from '../base/system/whole-file.js';
import { header, type Http, type Response, statusLine, withStatus } from '../base/http/http.js';
import { bounded } from '../base/http/size-limit.js';

export interface HttpDownload {
  url: string;
  /** Without a hash, an interrupted transfer restarts, since resumed parts could not be verified. */
  sha256?: string;
  into: string;
  headers?: Record<string, string>;
  progress(received: number, total?: number): void;
}

/** What is known of the response whose first part is already in the file. */
interface PartialResponse {
  /** For If-Range, which takes no weak entity tag. */
  validator?: string;
  gzip: boolean;
  total?: number;
}

function partialResponseOf(response: Response): PartialResponse {
  const tag = header(response, 'etag');
  return {
    validator: tag ? (tag.startsWith('W/') ? undefined : tag) : header(response, 'last-modified'),
    gzip: /gzip/i.test(header(response, 'content-encoding') ?? ''),
    total: Number(header(response, 'content-length')) || undefined,
  };
}

/** Downloads a URL, and resumes after an interruption if the server can. The caller checks the hash. */
export class HttpTransfer {
  private begun?: PartialResponse;
  private resumable = true;
  private furthest = 0;

  constructor(
    private readonly http: Http,
    private readonly download: HttpDownload,
  ) {}

  async attempt(): Promise<void> {
    const { url, sha256, into } = this.download;
    // A server that compresses on the way need not give the same bytes twice.
    const kept = sha256 && this.begun && this.resumable && !this.begun.gzip ? await sizeOf(into) : 0;
    const validator = this.begun?.validator;
    const range = kept > 0 && { range: `bytes=${kept}-`, ...(validator && { 'if-range': validator }) };
    const response = await this.http.send(url, {
      headers: { 'accept-encoding': 'identity', ...this.download.headers, ...range },
    });
    const status = response.statusCode;
    if (status === 200) {
      this.begun = partialResponseOf(response);
      await this.save(response, 0);
      // With no hash to go by, the name tells whether the file itself is gzip.
      if (this.begun.gzip && (sha256 ?? !/\.t?gz$/.test(new URL(url).pathname))) await decodeUnlessRight(into, sha256);
      return;
    }
    const [, first, total] = /^bytes (\d+)-\d+\/(\d+|\*)$/i.exec(header(response, 'content-range') ?? '') ?? [];
    if (range && status === 206 && Number(first) === kept) {
      await this.save(response, kept, Number(total) || undefined);
      if ((await digestOfFile(into)) === sha256) return;
    } else {
      await response.body.dump();
      if (!range || ![206, 416].includes(status)) throw withStatus(new Error(statusLine(response)), response);
    }
    // The resumed file has the wrong hash. That may be the fault of resuming, so try once more from the start.
    this.resumable = false;
    return this.attempt();
  }

  private async save(response: Response, from: number, total = this.begun?.total): Promise<void> {
    const { into } = this.download;
    const count = bounded((size) => this.download.progress(size, total), from);
    // A failed pipeline drops its buffered data, so an interruption is caught and ends this one normally.
    let cut = false;
    async function* untilCut(): AsyncGenerator<Buffer> {
      try {
        yield* response.body as AsyncIterable<Buffer>;
      } catch (error) {
        if (!/^(UND_ERR_(?!ABORTED)|ECONNRESET|ETIMEDOUT)/.test(errorCode(error) ?? '')) throw error;
        cut = true;
      }
    }
    await pipeline(untilCut, count, createWriteStream(into, { flags: from > 0 ? 'a' : 'w' }));
    const size = await sizeOf(into);
    // A server may also give less of a range than it was asked for.
    if (!cut && size >= (total ?? 0)) return;
    const message = `the transfer was cut after ${size}${total ? ` of ${total}` : ''} bytes`;
    const advanced = from > 0 && size > this.furthest;
    this.furthest = Math.max(this.furthest, size);
    throw Object.assign(new Error(message), { code: 'ECONNRESET', advanced });
  }
}

const sizeOf = async (file: string): Promise<number> => (await stat(file)).size;

/** Some servers compress although asked not to, and others only label a .tar.gz so. The hash tells which. */
async function decodeUnlessRight(into: string, sha256?: string): Promise<void> {
  if ((await digestOfFile(into)) !== sha256) {
    const plain = partialName(into);
    try {
      await pipeline(createReadStream(into), createGunzip(), bounded(), createWriteStream(plain));
      await rename(plain, into);
    } finally {
      await rm(plain, { force: true });
    }
  }
}
