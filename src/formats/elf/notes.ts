import { attempt } from '../../base/errors.js';
import { type Layout, segmentType } from './layout.js';

/** The note of https://systemd.io/ELF_DLOPEN_METADATA/, which holds a JSON list. */
const dlopenNote = { owner: 'FDO\0', type: 0x407c0c0a };

const padded = (length: number): number => Math.ceil(length / 4) * 4;

function requiredIn(json: string): string[][] {
  const entries = attempt((): unknown => JSON.parse(json.replace(/\0+$/, '')));
  return [entries].flat().flatMap((entry) => {
    const { soname, priority } = (entry ?? {}) as { soname?: unknown; priority?: unknown };
    const names = [soname].flat().filter((name) => typeof name === 'string');
    return priority === 'required' && names.length > 0 ? [names] : [];
  });
}

/** The libraries that a file's notes say it cannot work without. Each entry lists alternatives. */
export function requiredByNotes({ segments, contentOf, number }: Layout): string[][] {
  const required: string[][] = [];
  for (const notes of segments.filter(({ type }) => type === segmentType.note).map(contentOf)) {
    for (let at = 0; at + 12 <= notes.length;) {
      const [ownerLength, length] = [number(notes, at, 4), number(notes, at + 4, 4)];
      const start = at + 12 + padded(ownerLength);
      const owner = notes.toString('latin1', at + 12, at + 12 + ownerLength);
      if (owner === dlopenNote.owner && number(notes, at + 8, 4) === dlopenNote.type) {
        required.push(...requiredIn(notes.toString('utf8', start, start + length)));
      }
      at = start + padded(length);
    }
  }
  return required;
}
