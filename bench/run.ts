import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { shipped } from '../dist/base/installation.js';
import type { Bench, Row } from './bench.js';
import { cases } from './cases.js';

function line({ name, ours, baselineName, baseline, aim, remark = '' }: Row): string {
  const time = (value: number): string => `${Number(value.toPrecision(3))} s`;
  const ratio = `${(ours / baseline).toPrecision(2)}×`;
  return `| ${[name, time(ours), baselineName, time(baseline), ratio, aim ? `≤ ${aim}×` : '', remark].join(' | ')} |`;
}

const asked = process.argv.slice(2);
if (!asked.every((name) => Object.hasOwn(cases, name))) {
  console.error(`The cases are ${Object.keys(cases).join(', ')}. With none named, all run.`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'embtk-bench-'));
try {
  cpSync(shipped('examples/quickstart'), join(folder, 'quickstart'), {
    recursive: true,
    filter: (path) => basename(path) !== 'generated',
  });
  const bench: Bench = { folder, manifest: join(folder, 'quickstart/manifest.yaml'), env: {} };
  // `shell` shares the working folder with its container.
  process.chdir(mkdtempSync(join(folder, 'work-')));
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
  console.log(`| Case | Time | Baseline | Its time | Ratio | Aim | Remark |\n${'| --- '.repeat(7)}|`);
  for (const [name, measure] of Object.entries(cases)) {
    if (asked.length === 0 || asked.includes(name)) for (const row of await measure(bench)) console.log(line(row));
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
