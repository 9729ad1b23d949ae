import type { IncomingMessage } from 'node:http';
import type { Request } from './view.js';

/** A request that is answered with an HTTP status and nothing else. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

const largestBody = 64 * 1024;

/** Requires the JSON content type. Another site's form cannot send it, and its scripts would need a CORS preflight. */
export async function readJson(message: IncomingMessage): Promise<Record<string, unknown>> {
  if (!/^application\/json\b/i.test(message.headers['content-type'] ?? '')) throw new Refusal(415, 'Send JSON.');
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of message as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= largestBody) chunks.push(chunk);
  }
  if (size > largestBody) throw new Refusal(413, 'The request is too large.');
  try {
    return { ...(JSON.parse(Buffer.concat(chunks).toString()) as object) };
  } catch {
    throw new Refusal(400, 'The request is not JSON.');
  }
}

export function pathIn({ path }: Record<string, unknown>): string[] {
  if (Array.isArray(path) && path.every((label) => typeof label === 'string')) return path;
  throw new Refusal(400, '"path" is a list of labels.');
}

export function requestIn(body: Record<string, unknown>): Request {
  const { action, revision, text } = body;
  if (typeof revision !== 'number') throw new Refusal(400, '"revision" is a number.');
  if (text !== undefined && typeof text !== 'string') throw new Refusal(400, '"text" is a string.');
  if (action === 'change') return { action, revision, path: pathIn(body), text };
  const plain = (['undo', 'save', 'merge', 'discard', 'dismiss'] as const).find((each) => each === action);
  if (plain) return { action: plain, revision };
  throw new Refusal(400, 'There is no such action.');
}
