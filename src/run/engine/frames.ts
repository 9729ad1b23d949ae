import type { Writable } from 'node:stream';

const headerBytes = 8;

/** Splits what an engine sends for a container with no terminal: frames of a channel (1 or 2), a length and bytes. */
export async function* readFrames(stream: AsyncIterable<Buffer>): AsyncGenerator<[channel: number, bytes: Buffer]> {
  let header = Buffer.alloc(0);
  let channel = 1;
  let remaining = 0;
  for await (let chunk of stream) {
    while (chunk.length > 0) {
      const piece = chunk.subarray(0, remaining || headerBytes - header.length);
      chunk = chunk.subarray(piece.length);
      if (remaining > 0) {
        remaining -= piece.length;
        yield [channel, piece];
        continue;
      }
      header = Buffer.concat([header, piece]);
      if (header.length < headerBytes) continue;
      channel = header.readUInt8(0);
      remaining = header.readUInt32BE(4);
      header = Buffer.alloc(0);
    }
  }
}

/** Waits until the bytes are written, so that a slow reader slows the container and nothing piles up here. */
export function writeTo(destination: Writable, bytes: Buffer): Promise<void> {
  return new Promise((resolve, reject) => destination.write(bytes, (error) => (error ? reject(error) : resolve())));
}
