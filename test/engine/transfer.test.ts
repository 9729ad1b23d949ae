import { execFileSync } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tinyProject } from '../support/tiny-project.js';

const patchName = `größe ${'long '.repeat(25)}$name.patch`;
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** Sends a source of this size through a stage, which also lists what it finds in /stage. */
async function carry(bytes) {
  const listing = "find /stage -printf '%p %y %m %U:%G %T@\\n' | sort";
  const project = tinyProject({ script: `cp data "$DESTDIR"; ${listing} >word` });
  const data = randomBytes(bytes);
  writeFileSync(join(project.folder, 'source/data'), data);
  const manifest = JSON.parse(readFileSync(project.manifest, 'utf8'));
  manifest.packages.first.patches = [`./${patchName}`];
  writeFileSync(project.manifest, JSON.stringify(manifest));
  writeFileSync(join(project.folder, patchName), '--- a/word\n+++ b/word\n@@ -1 +1 @@\n-right\n+patched\n');
  await project.build();
  const back = execFileSync('tar', ['-xOf', project.archive('first'), './data'], { maxBuffer: 2 * bytes });
  expect(sha256(back)).toBe(sha256(data));
  return project.word();
}

test('a stage is the same whether its files and result are small enough for pipes or not', async () => {
  const [piped, copied] = await Promise.all([carry(7 << 20), carry(9 << 20)]);
  expect(piped).toContain('/stage/run.sh f 644 0:0 1735689600.0000000000\n');
  expect(piped).toContain(patchName);
  expect(piped).toBe(copied);
});
