// Turns the compiler's runs in a stage into what clangd reads: https://clang.llvm.org/docs/JSONCompilationDatabase.html
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { folders } from '../../plan/stage.js';

export interface CompileCommand {
  directory: string;
  file: string;
  arguments: string[];
}

/** One run of the compiler, and the stage's folder that it ran in. */
export interface Recorded {
  folder: string;
  words: string[];
}

export interface EditorPaths {
  /** The package's source on this machine. */
  source: string;
  /** The folder of this machine that holds the stage's other files, at their paths in the stage. */
  files: string;
  /** The flags that make clang read code for the target. */
  machine: string[];
  /** The stage's folders that its compiler searches by itself. */
  searched: Record<'c' | 'c++', string[]>;
}

const pathFlag = /^(-I|-isystem|-iquote|-idirafter|-include|-imacros)(.*)$/s;
const keptWithValue = /^-[DUx]$/;
const droppedWithValue = /^(-[oLlTuz]|-M[FTQJ]|-X\w+|-mllvm|--param|-target)$/;
/** Only what changes the meaning of the code, or its warnings. The compiler may be GCC, with flags that clang refuses. */
const meaningful =
  /^(-[DUO].*|-W(?![alp],|error$).*|-w|-std=.*|-ansi|-pedantic|-pthread|-nostdinc.*|-m(cpu|arch|fpu|float-abi|abi)=.*|-m(thumb|arm)|-f(no-)?((un)?signed-char|exceptions|rtti|short-(enums|wchar)|freestanding|builtin|openmp|pic|PIC|pie|PIE|ms-extensions|permissive))$/s;

/** Where a stage's path may be on this machine. A source folder has a second place, for the files generated in it. */
function placesOf(path: string, { source, files }: EditorPaths): string[] {
  const inside = posix.relative(folders.source, path);
  const all = [...(inside.split('/')[0] === '..' ? [] : [join(source, inside)]), join(files, path)];
  return all.filter((each) => existsSync(each));
}

/** One for each C or C++ file that the run compiled. */
export function commandsOf(
  { folder, words: [compiler = '', ...words] }: Recorded,
  where: EditorPaths,
): CompileCommand[] {
  const here = (path: string): string[] => placesOf(posix.resolve(folder, path), where);
  const [flags, sources]: [string[], string[]] = [[], []];
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? '';
    const [, flag, joined] = pathFlag.exec(word) ?? [];
    if (/^-(E|M|MM)$/.test(word)) return [];
    if (flag) {
      const path = joined || (words[++index] ?? '');
      // "-include config.h" is looked for as any header is.
      const found = /^-i(nclude|macros)$/.test(flag) ? [here(path)[0] ?? path] : here(path);
      flags.push(...found.flatMap((each) => [flag, each]));
    } else if (keptWithValue.test(word)) flags.push(word, words[++index] ?? '');
    else if (droppedWithValue.test(word)) index++;
    else if (meaningful.test(word)) flags.push(word);
    else if (/^[^-].*\.(c|cc|cpp|cxx|c\+\+|C)$/s.test(word)) sources.push(word);
  }
  return sources.flatMap((source) => {
    const [file] = here(source);
    if (file === undefined) return [];
    const language = compiler.endsWith('++') || !source.endsWith('.c') ? 'c++' : 'c';
    const beside = here(posix.dirname(source))
      .slice(1)
      .flatMap((twin) => ['-iquote', twin]);
    const system = where.searched[language].flatMap((each) => ['-isystem', join(where.files, each)]);
    const start = [
      language === 'c' ? 'clang' : 'clang++',
      ...where.machine,
      '-nostdlibinc',
      '-Wno-unknown-warning-option',
    ];
    return [{ directory: where.source, file, arguments: [...start, ...beside, ...flags, ...system, '-c', file] }];
  });
}
