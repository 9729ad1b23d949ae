import type { ArgumentsCamelCase, Argv } from 'yargs';
import { splitNames } from '../base/yaml/one-line-lists.js';
import { findManifest, pathArgument, usualManifest } from './manifest-argument.js';
import { InputFailure } from '../base/errors.js';

/** The default export of commands/NAME/command.ts. The folder is named after the command. */
export interface Command<Flags = object> {
  /** In yargs' notation, such as `build [manifest]`. */
  usage: string;
  summary: string;
  /** What follows the program's name, and what that does. Every command has at least one. */
  examples: [words: string, meaning: string][];
  /** Declares positionals and flags. Words after `--` arrive in `flags['--']`. */
  flags(parser: Argv): Argv<Flags>;
  /** Returns the exit status, or nothing for 0. `signal` aborts with an Interruption on Ctrl-C. */
  run(flags: ArgumentsCamelCase<Flags>, signal: AbortSignal): Promise<number | void> | number | void;
}

/** Infers the type of the flags. */
export function command<Flags>(definition: Command<Flags>): Command<Flags> {
  return definition;
}

export const manifestArgument = {
  type: 'string',
  default: usualManifest,
  coerce: findManifest,
  describe: 'The manifest file, or its folder',
} as const;

/** Refuses a flag's value unless it is left out, or is a whole number in this range. */
export function checkWholeNumber(flag: string, value: number | undefined, least: number, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  throw new InputFailure(`--${flag} takes a whole number from ${least} to ${most}.`);
}

/** A flag that may be repeated, or hold names that commas separate. */
export const namesFlag = {
  type: 'string',
  array: true,
  requiresArg: true,
  coerce: (lines: string[]): string[] => lines.flatMap((line) => (line.trim() ? splitNames(line) : [line])),
} as const;

/** A flag that names a file or folder. Given twice, it means its last value. */
export const pathFlag = {
  type: 'string',
  coerce: (typed: string | string[]): string => pathArgument([typed].flat().at(-1) ?? ''),
} as const;
