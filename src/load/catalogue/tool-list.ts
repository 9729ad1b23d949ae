import { basename } from 'node:path';
import type { Problem } from '../../base/errors.js';
import { debianPackageName } from '../recipe/lock-file.js';
import { byCodeUnit } from '../../base/system/digest.js';
import { quoted } from '../../base/text/nearest.js';
import type { Located } from '../../base/yaml/document.js';
import { refuse } from '../../base/yaml/shape.js';
import { readText } from '../../base/yaml/text-file.js';

/** It becomes part of an image's name. */
const groupName = /^(?=.{1,64}$)[a-z0-9]+([.-][a-z0-9]+)*$/;

/** Reads a user's tools/NAME.list: the names of Debian packages, each once and in order. "#" starts a comment. */
export function readToolList(file: string, problems: Problem[]): Located<string>[] | undefined {
  const start = { file, line: 1, column: 1 };
  const name = basename(file, '.list');
  if (name === 'base') return refuse(problems, start, 'the base of the host image is fixed. Rename this file.');
  if (!groupName.test(name)) {
    return refuse(
      problems,
      start,
      `a tool group's name has small letters and digits, with "-" or "." between. Rename this file.`,
    );
  }
  const lines = readText(file, problems, start)?.split('\n');
  if (!lines) return undefined;
  const words = lines.flatMap((line, index) =>
    [...line.replace(/#.*/s, '').matchAll(/[^\s,;]+/g)].map((found) => ({
      value: found[0],
      at: { file, line: index + 1, column: found.index + 1 },
    })),
  );
  if (words.length === 0) return refuse(problems, start, 'this names no Debian package. Write one to a line.');
  const wrong = words.filter(({ value }) => !debianPackageName.test(value));
  for (const { value, at } of wrong) {
    refuse(
      problems,
      at,
      `${quoted(value)} is not the name of a Debian package. Write names alone, such as protobuf-compiler.`,
    );
  }
  const once = [...new Map(words.map((word) => [word.value, word])).values()];
  return wrong.length > 0 ? undefined : once.sort((a, b) => byCodeUnit(a.value, b.value));
}
