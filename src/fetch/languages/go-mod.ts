// The syntax of go.mod and go.work: https://go.dev/ref/mod#go-mod-file.
import { compareVersions } from './semver.js';

export interface Module {
  name: string;
  version: string;
  line: number;
}

export interface GoMod {
  name?: string;
  /** The oldest Go that may compile it. */
  go?: { version: string; line: number };
  /** Whether it lists all that its dependencies require, as it has since Go 1.17. */
  listsAll: boolean;
  required: Module[];
  /** By `idOf`. */
  excluded: Set<string>;
  /** By `idOf`, or by name for every version. With no version, `name` is a folder. */
  replacements: Map<string, Module>;
  /** For go.work: the folders of its modules. */
  used: Module[];
}

export const idOf = ({ name, version }: Module): string => `${name} ${version}`;

/** Each directive, with those of a block one by one. */
function directivesOf(text: string): { words: string[]; line: number }[] {
  let block: string[] = [];
  return text.split('\n').flatMap((each, index) => {
    const tokens = each.match(/\/\/.*|"[^"]*"|`[^`]*`|[()]|=>|(?:(?!\/\/|=>)[^\s()])+/g) ?? [];
    const words = tokens.filter((word) => !word.startsWith('//')).map((word) => word.replace(/^["`]|["`]$/g, ''));
    if (words.at(-1) === '(') block = words.slice(0, 1);
    else if (words.at(-1) === ')') block = [];
    else if (words.length > 0) return [{ words: [...block, ...words], line: index + 1 }];
    return [];
  });
}

const moduleOf = ([name = '', version = '']: string[], line: number): Module => ({ name, version, line });

export function parseGoMod(text: string): GoMod {
  const directives = directivesOf(text);
  const all = (verb: string): typeof directives => directives.filter(({ words }) => words[0] === verb);
  const modules = (verb: string): Module[] => all(verb).map(({ words, line }) => moduleOf(words.slice(1), line));
  const [go] = modules('go').map(({ name: version, line }) => ({ version, line }));
  return {
    name: modules('module')[0]?.name,
    go,
    listsAll: compareVersions(go?.version ?? '1.16', '1.17') >= 0,
    required: modules('require'),
    excluded: new Set(modules('exclude').map(idOf)),
    replacements: new Map(
      all('replace').map(({ words, line }) => {
        const arrow = words.indexOf('=>');
        return [words.slice(1, arrow).join(' '), moduleOf(words.slice(arrow + 1), line)];
      }),
    ),
    used: modules('use'),
  };
}

/** What stands in for a module, with the line of its `replace`, or else the module. */
export function replaced(module: Module, { replacements }: GoMod): Module {
  return replacements.get(idOf(module)) ?? replacements.get(module.name) ?? module;
}
