import { maximumFileSize } from '../system/whole-file.js';

/** Passes a stream through, and fails once it exceeds the size of the largest file that a stage can be given. */
export function bounded(
  onSize?: (size: number) => void,
  from = 0,
): (source: AsyncIterable<Buffer>) => AsyncGenerator<Buffer> {
  return async function* (source) {
    let size = from;
    for await (const chunk of source) {
      size += chunk.length;
      if (size > maximumFileSize) throw new Error('it is over the limit of 8 GiB');
      onSize?.(size);
      yield chunk;
    }
  };
}
