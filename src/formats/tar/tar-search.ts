import { tarEntries } from './tar.js';

const pieceBytes = 16 << 20;
/** Whatever is no longer than this lies whole in one piece. */
const overlapBytes = 1 << 20;

/** Some or all of the data of one member. `path` has no leading "./", and `target` is a link's. */
export interface Piece {
  path: string;
  target: string;
  bytes: Buffer;
}

/** A file, to be searched. A large one comes as several pieces that overlap. */
export async function* piecesOf(file: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file) {
    chunks.push(chunk);
    if ((size += chunk.length) < pieceBytes) continue;
    const bytes = Buffer.concat(chunks);
    yield bytes;
    [chunks, size] = [[bytes.subarray(-overlapBytes)], overlapBytes];
  }
  yield Buffer.concat(chunks);
}

/** The pieces of each member of a tar archive. */
export async function* piecesOfTar(archive: string | AsyncIterable<Buffer>): AsyncGenerator<Piece> {
  for await (const [{ name, linkname }, data] of tarEntries(archive)) {
    for await (const bytes of piecesOf(data)) yield { path: name.replace(/^\.\//, ''), target: linkname ?? '', bytes };
  }
}
