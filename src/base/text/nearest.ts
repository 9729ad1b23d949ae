import { distance } from 'fastest-levenshtein';

/** Normalises a word for comparing: lower case, with no hyphens, underscores or spaces. */
export function bare(word: string): string {
  return word.toLowerCase().replace(/(?<=.)[-_ ]/g, '');
}

/** Two neighbouring letters that are swapped count as one typo. */
function typos(typed: string, known: string): number {
  const at = [...typed].findIndex((letter, index) => letter !== known[index]);
  const swapped = typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2);
  return Math.min(distance(typed, known), at < 0 ? Infinity : distance(swapped, known) + 1);
}

/** Whether `part` is most of the start of `whole`, or consists of whole words of it. */
function isPartOf(part: string, whole: string): boolean {
  const words = (text: string): string => ` ${text.replace(/[-_./ ]+/g, ' ')} `;
  if (part.length < 3) return false;
  return (whole.startsWith(part) && part.length * 2 >= whole.length) || words(whole).includes(words(part));
}

/** How far apart two words are, or Infinity when they have nothing to do with each other. */
function apart(word: string, choice: string): number {
  // A shared "lib" prefix does not make two names alike.
  const [typed = '', known = ''] = [word, choice].map((each) => each.toLowerCase().replace(/^lib(?=..)/, ''));
  const count = typos(bare(typed), bare(known));
  const length = Math.max(typed.length, known.length);
  const allowed = length < 3 ? 0 : length < 6 || typed[0] !== known[0] ? 1 : 2;
  if (count <= allowed) return count;
  return isPartOf(typed, known) || isPartOf(known, typed) ? 3 + count : Infinity;
}

/** The choice that `word` is probably a typo of, if any. */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  const near = choices.map((choice) => ({ choice, far: apart(word.slice(0, 100), choice) }));
  return near.filter(({ far }) => far < Infinity).sort((a, b) => a.far - b.far)[0]?.choice;
}

/** Shows a user's word in a message, shortened and with control characters escaped. */
export function quoted(word: string): string {
  return JSON.stringify(word.length > 80 ? `${word.slice(0, 80)}…` : word);
}

/**
 * `unknown CPU "cortex-a99". Did you mean "cortex-a9"?`, and all the choices when they are few or none is near. `advice`
 * is for a word whose meaning is known, and takes the place of a guess from its spelling.
 */
export function unknownWord(what: string, word: string, choices: readonly string[], advice?: string): string {
  const unknown = `unknown ${what} ${quoted(word)}.`;
  if (advice) return `${unknown} ${advice}`;
  if (choices.length === 0) return `${unknown} There is none to choose: remove it.`;
  const best = nearest(word, choices);
  const all = choices.length > 1 ? `The choices are ${choices.join(', ')}.` : `The only choice is ${choices.join()}.`;
  if (best === undefined) return `${unknown} ${choices.length <= 60 ? all : 'Check its spelling.'}`;
  return `${unknown} Did you mean "${best}"?${choices.length > 1 && choices.length <= 8 ? ` ${all}` : ''}`;
}
