// A step of npm run build: see src/base/yaml/parsed-ahead.ts.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { shipped } from '../dist/base/installation.js';
import { parsedFileOf, parsedFolder, toStored } from '../dist/base/yaml/parsed-ahead.js';
import { readText } from '../dist/base/yaml/text-file.js';
import { parseYaml } from '../dist/base/yaml/yaml-file.js';

rmSync(parsedFolder, { recursive: true, force: true });
mkdirSync(parsedFolder);
for (const name of readdirSync(shipped('recipes'), { recursive: true, encoding: 'utf8' })) {
  if (!name.endsWith('.yaml')) continue;
  const problems = [];
  const text = readText(shipped('recipes', name), problems) ?? '';
  const document = parseYaml(text, name, problems);
  // A file with a mistake is left to report it when it is read.
  if (document && problems.length === 0) writeFileSync(parsedFileOf(text), JSON.stringify(toStored(document)));
}
