// npm run provides NAME…: builds these built-in packages, and lists what each installs in its provides.yaml.
// With --from MANIFEST they are taken as that manifest builds them, which may be in the cache.
// npm run provides: lists the programs of each tool group that has no list yet. --all lists every group's again.
import { parseArgs } from 'node:util';
import { Document, visit } from 'yaml';
import { Catalogue } from '../dist/load/catalogue/catalogue.js';
import { loadHostImage } from '../dist/load/catalogue/host-image.js';
import { providesBeside, readToolPrograms, toolProgramsFile } from '../dist/load/catalogue/provides.js';
import { errorMessage } from '../dist/base/errors.js';
import { loadProject } from '../dist/load/project/load.js';
import type { Pin } from '../dist/load/recipe/pin.js';
import { byCodeUnit } from '../dist/base/system/digest.js';
import { runProgram } from '../dist/base/system/program.js';
import { writeWhole } from '../dist/base/system/whole-file.js';
import { unknownWord } from '../dist/base/text/nearest.js';
import { aptDownloads } from './debian-files.js';
import { installedBy } from './installed.js';
import { trialOf, usualTrial } from './trial-toolchains.js';

function write(file: string, what: string, content: object): Promise<void> {
  const document = new Document({ format: 1, ...content });
  visit(document, {
    Scalar: (key, node) =>
      void (key === 'value' && (node.type = String(node.value).length > 100 ? 'BLOCK_FOLDED' : undefined)),
  });
  return writeWhole(
    file,
    `# ${what} "npm run provides" writes this file.\n${document.toString({ lineWidth: 120, singleQuote: true })}`,
  );
}

async function listPackage(name: string, manifest?: string): Promise<void> {
  const catalogue = new Catalogue([], []);
  const file = catalogue.recipes.get(name)?.file;
  if (!file) throw new Error(unknownWord('recipe', name, [...catalogue.recipes.keys()]));
  const forHost = catalogue.recipe(name)?.kind === 'host';
  const packages = forHost ? { user: { script: 'true', 'host-depends': [name] } } : [name];
  const project = manifest
    ? loadProject(manifest)
    : loadProject('provides.yaml', JSON.stringify({ ...(forHost ? usualTrial : trialOf(name)), packages }));
  const stage = project.packages.has(name) ? name : `host-${name}`;
  const lists = Object.entries(await installedBy(project, stage)).filter(([, names]) => names.length > 0);
  const content = Object.fromEntries(lists.map(([kind, names]) => [kind, names.join(' ')]));
  await write(providesBeside(file), 'What it installs, for hints.', content);
}

async function listGroups(all: boolean): Promise<void> {
  const [downloads, before] = [aptDownloads(), all ? undefined : readToolPrograms([])];
  const read = new Map<string, string[]>();
  const programsOf = async (pin: Pin): Promise<string[]> => {
    // By Debian's policy, a package that is named after a shared library has no programs.
    if (/^lib.*\d[a-z]?$/.test(pin.apt?.name ?? '')) return [];
    const { ok, stdout, complaint } = await runProgram('dpkg-deb', ['--contents', await downloads.fetch(pin)]);
    if (!ok) throw new Error(complaint);
    return [...stdout.toString().matchAll(/:\d\d \.(?:\/usr)?\/s?bin\/([^/\s]+)(?: |$)/gm)].map(
      ([, name = '']) => name,
    );
  };
  const groups = new Map<string, string>();
  for (const { name, packages } of [...loadHostImage().groups.values()].sort(
    (a, b) => a.packages.length - b.packages.length,
  )) {
    let programs = before?.get(name);
    if (!programs) {
      for (const pin of packages) if (!read.has(pin.sha256)) read.set(pin.sha256, await programsOf(pin));
      programs = packages.flatMap(({ sha256 }) => read.get(sha256) ?? []);
    }
    groups.set(name, [...new Set(programs)].sort(byCodeUnit).join(' '));
  }
  const content = new Map([...groups].map(([name, programs]) => [name, programs || []]));
  await write(toolProgramsFile, "Each tool group's programs, for hints. The smallest group is first.", {
    groups: content,
  });
}

try {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { all: { type: 'boolean' }, from: { type: 'string' } },
  });
  for (const name of positionals) await listPackage(name, values.from);
  if (positionals.length === 0) await listGroups(values.all ?? false);
} catch (error) {
  console.error(errorMessage(error));
  process.exitCode = 1;
}
