import { on } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';

/** seek-bzip cannot pause, so it runs in a thread that waits after each chunk until that has been taken. */
const decoder = `
  const { openSync, readSync } = require('node:fs');
  const { parentPort, workerData: { library, file, taken } } = require('node:worker_threads');
  const [descriptor, packed, plain] = [openSync(file), Buffer.alloc(1 << 16), new Uint8Array(1 << 20)];
  let [next, end, filled, sent] = [0, 0, 0, 0];
  const eof = () => {
    if (next === end) [next, end] = [0, readSync(descriptor, packed)];
    return end === 0;
  };
  const readByte = () => {
    if (eof()) throw new Error('the bzip2 data is cut short');
    return packed[next++];
  };
  const read = (into, offset, length) => {
    for (let count = 0; count < length; count++) into[offset + count] = readByte();
    return length;
  };
  const writeByte = (byte) => {
    plain[filled++] = byte;
    if (filled < plain.length) return;
    parentPort.postMessage(plain);
    Atomics.wait(taken, 0, sent++);
    filled = 0;
  };
  require(library).decode({ eof, readByte, read }, { writeByte }, true);
  parentPort.postMessage(plain.slice(0, filled));`;

export async function* fromBzip2(file: string): AsyncGenerator<Buffer> {
  const taken = new Int32Array(new SharedArrayBuffer(4));
  const library = createRequire(import.meta.url).resolve('seek-bzip');
  const worker = new Worker(decoder, { eval: true, execArgv: [], workerData: { library, file, taken } });
  try {
    for await (const [chunk] of on(worker, 'message', { close: ['exit'] }) as AsyncIterable<[Uint8Array]>) {
      yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
      Atomics.add(taken, 0, 1);
      Atomics.notify(taken, 0);
    }
  } finally {
    await worker.terminate();
  }
}
