import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { basename, join } from 'node:path';
import { shipped } from '../dist/base/installation.js';
import type { Bench } from './bench.js';
import { cases } from './cases.js';
import { tableOf, writeFigures } from './figures.js';
import { run } from './timing.js';

/** The pages that this writes do not make the checkout a changed one. */
async function commitOfCheckout(): Promise<string> {
  const git = async (...args: string[]): Promise<string> => (await run('git', ['-C', shipped(), ...args])).trim();
  const changes = await git('status', '--porcelain', '--', ':!*.md', ':!bench/figures.json');
  return `${await git('rev-parse', '--short=7', 'HEAD')}${changes && '+'}`;
}

async function describeMachine(): Promise<string> {
  const engine = (await run('docker', ['version', '--format', '{{.Server.Version}}'])).trim();
  const hardware = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${hardware}, Node ${process.versions.node}, Docker ${engine.replace(/\+.*/, '')}`;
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
  const [commit, machine] = [await commitOfCheckout(), await describeMachine()];
  for (const [name, measure] of Object.entries(cases)) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    const measurement = { commit, machine, rows: await measure(bench) };
    console.log(`${tableOf([measurement])}\n`);
    writeFigures(shipped(), Object.keys(cases), { [name]: measurement });
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
