import { Catalogue } from '../../load/catalogue/catalogue.js';
import { type Need, Providers } from '../../load/catalogue/provides.js';
import type { Package, Project } from '../../load/project/project.js';

/** What CMake adds when it looked for a program, and not for a library of the same name. */
const lacksProgram = ' \\(missing: \\w+_EXECUTABLE';

/** How compilers, linkers, shells and build systems say that something is not there. `%` is its name. */
const complaints: Record<Need['kind'], string[]> = {
  headers: [
    "fatal error: '%' file not found",
    'fatal error: %: No such file or directory',
    "ERROR: \\S+ header '%' not (?:found|usable)",
  ],
  'pkg-config': [
    "Package '%'(?:, required by '[^']*',)? not found",
    "No package '%' found",
    'Package % was not found in the pkg-config search path',
    'ERROR: Dependency (?:lookup for )?"?%"? (?:not found|with method)',
  ],
  libraries: [
    '(?:cannot find|unable to find library) -l%',
    "ERROR: \\S+ (?:shared or )?(?:static )?library '%' not found",
  ],
  programs: [
    ': %: (?:command )?not found$',
    "^(?:g?make(?:\\[\\d+\\])?|(?:/usr/bin/)?env): '?%'?: No such file or directory$",
    ': (?:/usr)?/bin/%: bad interpreter',
    "ERROR: Program '%[^']*' not found",
    `^ +Could NOT find %${lacksProgram}`,
  ],
  project: [
    `^ +Could NOT find %(?![\\w.+/-]|${lacksProgram})`,
    'Could not find a package configuration file provided by "%"',
  ],
};

/** Tests of a configure script. Most may fail with no harm, so only the last before its error counts. */
const probes: Partial<typeof complaints> = {
  headers: ['^checking (?:for )?%(?<=\\.h)(?: presence)?\\.\\.\\. no$'],
  libraries: ['^checking for \\w+ in -l%\\.\\.\\. no$'],
  programs: ['^checking for %(?<!\\.h)\\.\\.\\. (?:no|:)$'],
};

function needsIn(lines: string[], forms: Partial<typeof complaints>): Need[] {
  const patterns = Object.entries(forms).flatMap(([kind, each]) =>
    each.map((form) => ({
      kind: kind as Need['kind'],
      pattern: new RegExp(form.replace('%', '(\\w[\\w.+/-]{0,120})')),
    })),
  );
  return lines.flatMap((line) =>
    patterns.flatMap(({ kind, pattern }) => {
      const name = pattern.exec(line)?.[1];
      return name ? [{ kind, name }] : [];
    }),
  );
}

/** What the lines of a failed step say is missing, each once, the latest first. */
export function missingIn(lines: string[]): Need[] {
  const stop = lines.findIndex((line) => line.startsWith('configure: error'));
  const lastTest = lines.slice(0, Math.max(stop, 0)).filter((line) => line.startsWith('checking '));
  const needs = [...needsIn(lastTest.slice(-1), probes), ...needsIn(lines, complaints).reverse()];
  return [...new Map(needs.map((need) => [`${need.kind} ${need.name}`, need])).values()];
}

function describe({ kind, name }: Need): string {
  const what = { headers: 'header', 'pkg-config': 'pkg-config name', libraries: 'library', programs: 'program' };
  return kind === 'project' ? name : `the ${what[kind]} ${kind === 'libraries' ? '-l' : ''}${name}`;
}

const mostHints = 4;

/** Says which package or tool group has what a package's failed step lacked. */
export function hintsFor(project: Project, item: Package, lines: string[]): string[] {
  const needs = missingIn(lines).slice(0, 50);
  if (needs.length === 0) return [];
  const providers = new Providers(new Catalogue(project.folders, []), []);
  const plain = (name: string): string => name.replace(/^host-/, '');
  const own = plain(item.name);
  const seen = [...item.depends, ...item.buildDepends].flatMap((name) => project.packages.get(name)?.closure ?? []);
  const hints = new Map<string, string>();
  const unknown: Need[] = [];
  for (const need of needs) {
    const found = providers.packageWith(need);
    // A script such as xml2-config tells of the target's library, and comes with that.
    const isProgram = need.kind === 'programs' && !(found && need.name.endsWith('-config'));
    const [group] =
      isProgram || (need.kind === 'project' && !found) ? providers.groupsWith(need.name.toLowerCase()) : [];
    const add = (what: string, name: string, key: string, verb = 'is'): void => {
      const hint = `hint: ${describe(need)} ${verb} in the ${what} ${name}. Add "${name}" to the "${key}" of ${own}.`;
      if (!hints.has(`${key} ${name}`)) hints.set(`${key} ${name}`, hint);
    };
    if (group) {
      if (!item.recipe.tools?.some(({ value }) => value === group)) add('tool group', group, 'tools');
    } else if (!found) unknown.push(need);
    else if (found.name !== own && !(isProgram ? item.hostDepends : seen).map(plain).includes(found.name))
      add('package', found.name, isProgram ? 'host-depends' : 'depends', found.sure ? 'is' : 'may be');
  }
  // make goes on after a $(shell …) whose program is missing, so a compiler's own error is the likelier cause.
  const hasCompilerError = lines.some((line) => /^\S+:\d+:\d+: error: /.test(line));
  const blamed = unknown.find(({ kind }) => kind !== 'programs' || !hasCompilerError);
  if (hints.size > 0 || !blamed) return [...hints.values()].slice(0, mostHints);
  const remedy = `If it is another project's, "embtk-docker new NAME SOURCE" writes a recipe for that.`;
  return [`hint: no package or tool group is known to have ${describe(blamed)}. ${remedy}`];
}
