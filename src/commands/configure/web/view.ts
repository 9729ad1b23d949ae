// What the server and the page say to each other, as JSON. The page is compiled apart, so this names no type of Node's.
import type { Searched } from '../search.js';

export interface Row extends Searched<Row> {
  mark?: 'on' | 'off' | 'needed' | 'picked' | 'unpicked';
  /** The text to start from, if the user types this setting. */
  text?: string;
  /** The command that opens this line in a terminal. */
  command?: string;
}

export interface View {
  /** Counts changes. A request names the one that its user saw, so that a second tab never acts blindly. */
  revision: number;
  name: string;
  file: string;
  rows: Row[];
  /** The manifest as it was read or saved, and as it would be saved. */
  saved: string;
  text: string;
  canUndo: boolean;
  /** Whether another program has changed a file, so that nothing can be saved as it stands. */
  stale: boolean;
  /** Those files, if they can be read. */
  changed: string[];
  /** What merging could not keep. It is shown until it is dismissed, or until the next save. */
  clashes: string[];
  /** Why the file cannot be read as it is now. */
  mistakes: string[];
}

export type Request = { revision: number } & (
  | { action: 'change'; path: string[]; text?: string }
  | { action: 'undo' | 'save' }
  /** Reads the file again, and makes the unsaved changes to it or drops them. */
  | { action: 'merge' | 'discard' }
  /** The user has read the clashes. */
  | { action: 'dismiss' }
);

export interface Answer {
  view: View;
  message: string;
  refused: boolean;
}

export interface PackageView {
  version?: string;
  license?: string;
  homepage?: string;
  options: { name: string; value: string; help?: string }[];
  /** All that it needs at run time, directly or not. `isNew` if the build does not have it yet. */
  pullsIn: { name: string; isNew: boolean }[];
  buildsWith: string[];
  place: 'firmware' | 'build' | 'nowhere';
  /** The file that lists it. */
  listedIn?: string;
  chains: string[][];
  /** As of the last build: its bytes in the root filesystem, and those of its stage's result. */
  size?: { inRoot?: number; result: number; seconds: number };
}

/** Details of a row that need a load of the manifest, and so are requested one row at a time. */
export interface Details {
  /** Why it cannot be chosen. */
  refusal?: string;
  /** What choosing it would also do. */
  consequences: string[];
  package?: PackageView;
}

export interface Area {
  kind: 'table' | 'raw' | 'root' | 'partition' | 'free';
  name: string;
  holds: string;
  /** Each is left out while it depends on content that is not built. */
  offset?: number;
  size?: number;
}

export interface Firmware {
  board?: { name: string; description?: string };
  facts: [title: string, value: string][];
  disk?: { table: string; size?: number; areas: Area[] };
  /** The root filesystem of the last build, largest first. */
  sizes: { owner: string; size: number }[];
}
