import { InputFailure } from '../../base/errors.js';
import { parseSwitch } from '../../base/yaml/switches.js';
import type { Draft, Step } from './draft.js';
import { isWithin, overlap, pathsAbove, sameContent } from './key-paths.js';
import type { Edit } from '../../load/manifest/yaml-edit.js';

/** The three versions of a manifest in a three-way merge. */
export interface MergeSides {
  /** As the menus read it, or last saved it. */
  base: Draft;
  /** With the changes of the menus. */
  mine: Draft;
  /** As it is on the disk now. */
  theirs: Draft;
}

export interface Merged {
  /** `theirs`, and then a draft for each change that was made to it. */
  history: Draft[];
  /** A sentence for each change, from either side, that the merge could not keep. */
  clashes: string[];
}

const keyOf = (path: string[]): string => path.join('.');
const notMade = (path: string[], why: string): string => `Your change to ${keyOf(path)} is not made: ${why}`;
const stays = (path: string[]): string => `The other program's ${keyOf(path)} stays in place of yours.`;

/** Whether the other program has changed a key. A file's own line counts even if it only repeats an inherited value. */
function isContested({ base, theirs }: MergeSides, path: string[]): boolean {
  return !(
    sameContent(base.written(...path), theirs.written(...path)) &&
    sameContent(base.writtenHere(...path), theirs.writtenHere(...path))
  );
}

/** The entry above a key that the other program has removed or switched off. Writing the key would bring it back. */
function removedAbove({ base, theirs }: MergeSides, path: string[]): string[] | undefined {
  const signsOfLife = (draft: Draft, entry: string[]): boolean[] => {
    const here = draft.writtenHere(...entry);
    return [
      draft.written(...entry) !== undefined,
      !(here?.kind === 'scalar' && parseSwitch(here.text) === false),
      // A package that another one needs has settings, but no entry.
      entry.length === 2 && entry[0] === 'packages' && draft.project.packages.has(entry[1] ?? ''),
    ];
  };
  return pathsAbove(path).find((entry) => {
    const now = signsOfLife(theirs, entry);
    return signsOfLife(base, entry).some((was, index) => was && !now[index]);
  });
}

interface Replay {
  /** Left out if the change cannot be made. */
  draft?: Draft;
  /** A clash is reported only if the final result differs from the menus' version at one of its `paths`. */
  clashes: { paths: string[][]; sentence: string }[];
}

/** Applies one change again, leaving out the edits that would undo the other program's. */
function replay(sides: MergeSides, onto: Draft, { change, edits }: Step, leftOut: Edit[]): Replay {
  const { setting } = change;
  const refused = (why: string): Replay => ({
    clashes: [{ paths: edits.map(({ path }) => path), sentence: notMade(setting, why) }],
  });
  const contestedIn = (way: Edit[]): string[][] =>
    way.map(({ path }) => path).filter((path) => isContested(sides, path));
  const kept = (paths: string[][]): Replay['clashes'] =>
    paths.map((path) => ({ paths: [path], sentence: stays(path) }));

  const removed = removedAbove(sides, setting);
  if (removed) return refused(`the other program has removed ${keyOf(removed)}.`);
  if (change.holds(onto)) return { draft: onto, clashes: kept(contestedIn(edits)) };
  const own = contestedIn(edits).find((path) => isWithin(setting, path));
  if (own) return refused(`the other program's ${keyOf(own)} stays.`);
  const missing = pathsAbove(setting).find(
    (entry) => !onto.written(...entry) && leftOut.some(({ path }) => isWithin(entry, path)),
  );
  if (missing) return refused(`it builds on your change to ${keyOf(missing)}.`);

  const uncontested = (way: Edit[]): Edit[] => way.filter(({ path }) => !isContested(sides, path));
  const ways = change.ways.map(uncontested);
  const { draft, refusal } = onto.attempt({ ...change, ways });
  if (draft) return { draft, clashes: kept(contestedIn(edits)) };

  // Only a side effect of the change conflicts, such as a board's CPU. The change itself may still be valid.
  const blocked = change.ways.find((way) => contestedIn(way).length > 0);
  if (!blocked) return refused(refusal);
  try {
    return { draft: onto.with(uncontested(blocked)), clashes: kept(contestedIn(blocked)) };
  } catch (error) {
    if (!(error instanceof InputFailure)) throw error;
    const { clashes } = refused(error.problems[0]?.message ?? refusal);
    return { clashes: [...clashes, ...kept(contestedIn(edits))] };
  }
}

/** A board, or another package, may bring what the other program took out. */
function broughtBack({ base, theirs }: MergeSides, { project }: Draft): string[] {
  return base.project.chosen
    .filter((name) => !theirs.project.packages.has(name) && project.packages.has(name))
    .map((name) => `The other program has removed packages.${name}, but your changes bring it back.`);
}

/**
 * Makes the changes of the menus again, one by one, to what another program has written. Where the two clash, the file
 * wins. `undone` is the steps that were saved and have since been taken back, which cannot be made again.
 */
export function merge(sides: MergeSides, undone: Step[] = []): Merged {
  const { mine, theirs } = sides;
  const history = [theirs];
  const leftOut: Edit[] = [];
  const clashes = undone.map(({ change: { setting } }) => ({
    paths: [setting],
    sentence: notMade(setting, 'it undid a change that was already saved.'),
  }));
  let result = theirs;
  for (const step of mine.steps) {
    const replayed = replay(sides, result, step, leftOut);
    clashes.push(...replayed.clashes);
    if (!replayed.draft) leftOut.push(...step.edits);
    else if (replayed.draft !== result) history.push((result = replayed.draft));
  }

  const differs = (path: string[]): boolean => !sameContent(mine.written(...path), result.written(...path));
  const told = clashes.filter(({ paths }) => paths.some(differs));
  const named = told.flatMap(({ paths }) => paths);
  // A change may also lose its effect indirectly, through an edit to another key.
  const overruled = mine.steps
    .map(({ change }) => change)
    .filter((change) => change.holds(mine) && !change.holds(result))
    .filter(({ ways }) => !ways.flat().some((edit) => named.some((path) => overlap(path, edit.path))))
    .map(({ setting }) => notMade(setting, "the other program's changes overrule it."));
  const sentences = [...told.map(({ sentence }) => sentence), ...overruled, ...broughtBack(sides, result)];
  return { history, clashes: [...new Set(sentences)] };
}
