import { posix } from 'node:path';
import type { CommonRules, Plain, Rule, DetectionRules, BuildSystemRules } from './detection-rules.js';
import type { Draft } from './draft.js';
import { depthOf, type Tree, under } from '../../formats/text-tree.js';
import { findAll } from './findings.js';

export interface Detected {
  name: string;
  signs: BuildSystemRules;
  /** Where in the source it is. The top is empty. */
  folder: string;
  /** The file that shows it. */
  mark: string;
  /** Other build systems of that folder. */
  others: string[];
}

const deepest = 2;

/** The build system nearest the top. Of several, the one that Debian uses, and then the lowest rank. */
export function detectBuildSystem(
  tree: Tree,
  { common, systems }: DetectionRules,
  debianNeeds: string[],
): Detected | undefined {
  const near: Tree = new Map([...tree].filter(([path]) => depthOf(path) <= deepest && !common.aside.test(path)));
  const folders = new Set([...near.keys()].map((path) => posix.dirname(path).replace(/^\.$/, '')));
  const found = [...folders].flatMap((folder) => {
    const files = under(near, folder);
    return [...systems].flatMap(([name, signs]) =>
      signs.marks.flatMap((mark) =>
        findAll(files, [mark])
          .slice(0, 1)
          .map(({ path }) => ({
            ...{ name, signs, folder, mark: posix.join(folder, path) },
            rank: signs.debian?.some((each) => debianNeeds.includes(each)) ? -1 : mark.rank,
          })),
      ),
    );
  });
  const [best] = found.sort((a, b) => depthOf(a.mark) - depthOf(b.mark) || a.rank - b.rank);
  const others = found.filter(({ folder, name }) => folder === best?.folder && name !== best.name);
  return best && { ...best, others: [...new Set(others.map(({ name }) => name))] };
}

/** Repeats a list's items for each answer, with the answer in place of `$1`. */
function filled(value: Plain, answers: string[] | undefined): Plain {
  if (!answers || !Array.isArray(value)) return value;
  const fill = (item: Plain, answer: string): Plain =>
    typeof item === 'string' ? item.split('$1').join(answer) : item;
  return [...new Set(answers.flatMap((answer) => value.map((item) => fill(item, answer))))];
}

export function applyRules(draft: Draft, tree: Tree, rules: Rule[], patched: string[]): void {
  for (const rule of rules) {
    if (rule.if && findAll(tree, [rule.if]).length === 0) continue;
    if (rule.unless && findAll(tree, [rule.unless]).length > 0) continue;
    if (rule.patched && !patched.some((path) => rule.patched?.test(path))) continue;
    const answers = rule.each && findAll(tree, [rule.each]).map(({ value }) => value);
    if (answers?.length === 0) continue;
    if (!rule.add) draft.open.push(rule.why);
    else draft.guessed.push(`${rule.add.map(({ name }) => name).join(', ')}: ${rule.why}`);
    rule.add?.forEach(({ name, value }, index) =>
      draft.add(name, filled(value, answers), index === 0 ? rule.why : undefined),
    );
  }
}

/** What a library, its Debian package and a switch for it have in common: selinux in libselinux1-dev and WITH_SELINUX. */
export function stemOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/^(.*[_-])?(with|enable|use|build|have|install)[_-]/, '')
    .replace(/^lib[_-]?|-dev$/g, '')
    .replace(/[\d._-]+$|[_-]/g, '');
}

/** Turns off features that no firmware needs, and those that need something in `lacking`. Returns which of those it found. */
export function switchOff(
  draft: Draft,
  tree: Tree,
  signs: BuildSystemRules,
  common: CommonRules,
  lacking: string[],
): string[] {
  const spared: string[] = [];
  const args = new Set<string>();
  for (const kind of signs.switches ?? []) {
    for (const { value: name } of findAll(tree, [kind]).filter(({ value }) => /^\w[\w+-]*$/.test(value))) {
      const needs = lacking.filter((each) => stemOf(each) === stemOf(name));
      const unwanted = kind['on-by-default'] && common.unwanted.test(name);
      if (needs.length === 0 && !unwanted) continue;
      const why = unwanted
        ? 'Tests, examples and manuals are left out.'
        : 'Parts that need other packages are left out.';
      const argument = kind.off.replaceAll('$1', name);
      draft.add('configure-args', [argument], why);
      args.add(argument);
      spared.push(...needs);
    }
  }
  if (args.size > 0) draft.guessed.push(`configure-args: ${[...args].join(' ')} (from the switches that it declares)`);
  return spared;
}
