import { resolve } from 'node:path';
import { InputFailure } from '../../errors.js';
import { type ListedPackage, type Listing, loadListing } from '../../project/listing.js';
import { quoted, unknownWord } from '../../text/nearest.js';
import { kindOf } from '../../yaml/scalars.js';
import { command } from '../command.js';

function columns(rows: string[][]): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widthOf(column))).join('  ')}`.trimEnd());
}

function packageLines({ packages }: Listing): string[] {
  const rows = columns(
    packages.map(({ name, versions, description = '' }) => [name, versions.join(', '), description]),
  );
  return [...new Set(packages.map(({ category }) => category))].flatMap((category) => [
    `Packages: ${category}`,
    ...rows.filter((_, index) => packages[index]?.category === category),
  ]);
}

const topics: Record<keyof Listing, (listing: Listing) => string[]> = {
  packages: packageLines,
  boards: ({ boards }) => [
    'Boards',
    ...columns(boards.map(({ name, cpu = '', description = '' }) => [name, cpu, description])),
  ],
  cpus: ({ cpus }) => [
    'CPUs (the first of each choice is the default)',
    ...columns([
      ['cpu', 'instruction set', 'endian', 'abi', 'float', 'default fpu'],
      ...cpus.map(({ name, isa, endians, abis, floats, fpus }) => [
        ...[name, isa],
        ...[endians, abis, floats].map((choices) => choices.join(', ')),
        fpus[0] ?? '',
      ]),
    ]),
  ],
  formats: ({ formats }) => ['Image formats', ...columns(formats.map(({ name, description }) => [name, description]))],
  'build-systems': (listing) => [
    'Build systems',
    ...columns(listing['build-systems'].map(({ name, description = '' }) => [name, description])),
  ],
  tools: ({ tools }) => ['Tool groups of the host image', `  ${tools.join(' ')}`],
};

function isTopic(word: string): word is keyof Listing {
  return Object.hasOwn(topics, word);
}

function detailLines(item: ListedPackage): string[] {
  const facts = [
    ['versions', item.releases.join(', ')],
    ['license', item.license ?? ''],
    ['build', item.build ?? ''],
    ['depends', item.depends.join(', ')],
    ['recipe', item.file],
  ];
  const options = item.options.map(({ name, type, choices, help = '', default: usual }) => [
    name,
    `${help} (${choices?.join(' | ') ?? type}; default: ${usual})`.trimStart(),
  ]);
  return [
    [item.name, item.description].filter(Boolean).join(': '),
    ...columns(facts.filter(([, value]) => value)),
    ...(options.length > 0 ? ['Options', ...columns(options)] : []),
  ];
}

function choose(listing: Listing, what: string | undefined): { data: unknown; lines: string[] } {
  if (what === undefined) {
    return {
      data: listing,
      lines: Object.values(topics)
        .flatMap((lines) => ['', ...lines(listing)])
        .slice(1),
    };
  }
  const topic = what.toLowerCase();
  if (isTopic(topic)) return { data: listing[topic], lines: topics[topic](listing) };
  const item = listing.packages.find(({ name }) => name === what);
  if (item) return { data: item, lines: detailLines(item) };
  const known = [...Object.keys(topics), ...listing.packages.map(({ name }) => name)];
  throw new InputFailure(unknownWord('topic or package', what, known));
}

export default command({
  usage: 'list [what]',
  summary: 'Show the packages, boards, CPUs, image formats and build systems that a manifest can name',
  examples: [
    ['list packages', 'Show the catalogue by category'],
    ['list lua', "Show one package's versions and options"],
  ],
  flags: (parser) =>
    parser
      .positional('what', { type: 'string', describe: `A package, or one of ${Object.keys(topics).join(', ')}` })
      .option('recipes', {
        type: 'string',
        array: true,
        requiresArg: true,
        describe: 'Also list this folder of recipes',
      })
      .option('json', { type: 'boolean', describe: 'Print JSON' }),
  run({ what, recipes = [], json }) {
    const missing = recipes.find((folder) => kindOf(folder) !== 'folder');
    if (missing !== undefined)
      throw new InputFailure(`--recipes: there is no folder ${quoted(missing)}. Check the path.`);
    const { data, lines } = choose(loadListing(recipes.map((folder) => resolve(folder))), what);
    process.stdout.write(`${json ? JSON.stringify(data, undefined, 2) : lines.join('\n')}\n`);
  },
});
