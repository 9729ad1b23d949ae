import { readFileSync } from 'node:fs';
import { shipped } from '../../base/installation.js';

/** The symbols of a Kconfig package, as its recipe configures it today. Lists are names joined by spaces. */
export interface KconfigTable {
  format: 1;
  version: string;
  /** Symbols that the recipe sets itself. */
  pinned: string;
  on: string;
  /** Symbols that are off only because something that they depend on is off. */
  dormant: string;
  off: string;
  values: Record<string, string>;
}

/** `npm run import:tables` writes these files. */
export const tableFile = (name: string): string => shipped('recipes/import', `${name}.json`);

export const readTable = (name: string): KconfigTable =>
  JSON.parse(readFileSync(tableFile(name), 'utf8')) as KconfigTable;
