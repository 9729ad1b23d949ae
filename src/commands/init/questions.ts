import * as prompts from '@clack/prompts';
import type { Answers } from './starter.js';
import { compilerChoices } from '../configure/menus/toolchain.js';
import { Interruption } from '../../base/errors.js';
import { loadListing } from '../../load/project/listing.js';
import { hashPassword } from '../../base/system/password.js';
import { libcs } from '../../load/manifest/toolchain.js';

const libcHints = {
  musl: 'small',
  glibc: 'the most compatible; GCC is built for it',
  uclibc: 'configurable; GCC is built for it',
};

const languageChoices = [
  { name: 'c', detail: 'the smallest image' },
  { name: 'c, c++', detail: 'puts the C++ library in the image' },
];

async function answer<T>(prompt: Promise<T>): Promise<Exclude<T, symbol>> {
  const value = await prompt;
  if (typeof value === 'symbol') throw new Interruption();
  return value as Exclude<T, symbol>;
}

const passwordChoices = [
  { value: 'make', label: 'Make one', hint: 'it is shown once' },
  { value: 'type', label: 'Type one' },
  { value: '*', label: 'Lock the account', hint: 'SSH keys still work' },
  { value: '', label: 'None', hint: 'anyone at the console is root; refused with a login on the network' },
];

/** What the manifest is to hold, or undefined for a password that `init` makes. */
async function askRootPassword(shared: prompts.CommonOptions): Promise<string | undefined> {
  const choice = await answer(prompts.select({ ...shared, message: "Root's password", options: passwordChoices }));
  if (choice !== 'type') return choice === 'make' ? undefined : choice;
  // musl's crypt refuses a longer one.
  const validate = (typed = ''): string | undefined =>
    typed && Buffer.byteLength(typed) <= 256 ? undefined : 'Type from 1 to 256 characters.';
  const first = await answer(prompts.password({ ...shared, message: 'Password', validate }));
  const same = (typed?: string): string | undefined => (typed === first ? undefined : 'The two differ.');
  await answer(prompts.password({ ...shared, message: 'Once more', validate: same, clearOnError: true }));
  return hashPassword(first);
}

/**
 * Asks for what the flags left open. `complete` fills in the defaults, and `refusal` says why some answers make no valid
 * manifest.
 */
export async function askAnswers(
  given: Partial<Answers>,
  complete: (answers: Partial<Answers>) => Answers,
  refusal: (answers: Partial<Answers>) => string | undefined,
  signal: AbortSignal,
): Promise<Partial<Answers>> {
  const answers = { ...given };
  const usual = complete(given);
  const listing = loadListing([]);
  const shared = { signal, output: process.stderr, maxItems: 8 };
  const judged = (value: string, hint: string | undefined, trial: Partial<Answers>): prompts.Option<string> => {
    const reason = refusal({ ...answers, ...trial });
    return { value, label: value, hint: reason ?? hint, disabled: reason !== undefined };
  };

  answers.name ??= await answer(
    prompts.text({
      ...shared,
      message: 'Project name',
      placeholder: usual.name,
      defaultValue: usual.name,
      validate: (name) => (name ? refusal({ name }) : undefined),
    }),
  );
  const hasBoard = given.board !== undefined;
  if (!hasBoard)
    answers.cpu ??= await answer(
      prompts.autocomplete({
        ...shared,
        message: 'CPU',
        options: listing.cpus.map(({ name, isa }) => ({ value: name, label: name, hint: isa })),
        initialValue: usual.cpu,
        validate: (cpu) => (typeof cpu === 'string' ? refusal({ ...answers, cpu }) : 'No CPU has this name.'),
      }),
    );
  const compilers = compilerChoices.map(({ name, detail }) => judged(name, detail, { compiler: name.split(', ') }));
  answers.compiler ??= (await answer(prompts.select({ ...shared, message: 'Compiler', options: compilers }))).split(
    ', ',
  );
  const libraries = libcs.map((libc) => judged(libc, libcHints[libc], { libc }));
  answers.libc ??= await answer(prompts.select({ ...shared, message: 'C library', options: libraries }));
  answers.packages ??= await answer(
    prompts.autocompleteMultiselect({
      ...shared,
      message: 'Packages',
      options: listing.packages
        .filter(({ kind }) => kind === 'target')
        .map(({ name, description }) => ({ value: name, label: name, hint: description })),
      initialValues: usual.packages,
      validate: (packages) => refusal({ ...answers, packages: [packages ?? []].flat() }),
    }),
  );
  // After the packages, since one of them may need C++.
  const spoken = languageChoices.map(({ name, detail }) => judged(name, detail, { languages: name.split(', ') }));
  const initialValue = complete(answers).languages.join(', ');
  answers.languages ??= (
    await answer(prompts.select({ ...shared, message: 'Languages of your programs', options: spoken, initialValue }))
  ).split(', ');
  if (!hasBoard)
    answers.formats ??= await answer(
      prompts.multiselect({
        ...shared,
        message: 'Root filesystem images (none gives only the toolchain)',
        options: listing.formats.map(({ name, description }) => ({ value: name, label: name, hint: description })),
        initialValues: usual.formats,
        required: false,
      }),
    );
  if (answers.formats?.length !== 0) answers.rootPassword = await askRootPassword(shared);
  return answers;
}
