import type { SourcePlace } from './stages.js';

const quoted = (path: string): string => `"${path.replace(/["\\]/g, '\\$&')}"`;

/** What makes gdb find the symbols that are unpacked in a folder, and the sources. */
export function settingsFor(symbols: string, sources: SourcePlace[]): string[] {
  const substitutes = sources.flatMap(({ recorded, folder }) =>
    // Meson names a source from its build folder.
    [recorded.replace(/src$/, 'objects/../src'), recorded]
      .filter((from) => from !== folder)
      .map((from) => `set substitute-path ${quoted(from)} ${quoted(folder)}`),
  );
  return [
    `set sysroot ${symbols}/root`,
    `set debug-file-directory ${symbols}`,
    ...substitutes,
    'set filename-display absolute',
    'set breakpoint pending on',
    // The first answer may wait for a container to start. On a timeout gdb would repeat its request and lose sync.
    'set remotetimeout 60',
    'set tcp connect-timeout 60',
  ];
}

export const loadCommand = (symbols: string, program: string): string => `file ${quoted(`${symbols}/root${program}`)}`;

export const connectCommand = (port: number): string => `target remote 127.0.0.1:${port}`;
