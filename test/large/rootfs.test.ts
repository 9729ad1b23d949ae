import { createCipheriv, randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from '../support/cli.js';
import { firmware } from '../support/firmware.js';
import { tool } from '../support/images.js';

const reportMemory = `import { writeFileSync } from 'node:fs';
process.on('exit', () => writeFileSync(new URL('peak', import.meta.url), String(process.resourceUsage().maxRSS)));`;

test('a tree of 50,000 files and 1 GB builds with the client under 300 MB', async () => {
  const formats = { squashfs: { compression: 'lz4' } };
  const manifest = firmware({ rootfs: { overlays: ['./overlay'], formats } }, { 'memory.mjs': reportMemory });
  const folder = dirname(manifest);
  // Bytes that do not compress, so that the image is as large as the tree. A new key makes a new tree for every run.
  const noise = createCipheriv('aes-128-ctr', randomBytes(16), Buffer.alloc(16));
  for (let index = 0; index < 50_000; index++) {
    const file = join(folder, `overlay/opt/${index % 250}/file-${index}`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, noise.update(Buffer.alloc(index === 0 ? 400e6 : 12_000)));
  }

  const env = { NODE_OPTIONS: `--import=${join(folder, 'memory.mjs')}` };
  const result = await build(manifest, ['--only', 'rootfs'], { env });

  const peak = Number(readFileSync(join(folder, 'peak'), 'utf8')) * 1024;
  console.info(
    `The client's peak was ${Math.round(peak / 1e6)} MB.`,
    result.stages.filter(({ status }) => status === 'built'),
  );
  expect(result.built).toContain('rootfs');
  expect(result.outputs[0].bytes).toBeGreaterThan(0.99e9);
  expect(tool('unsquashfs', ['-l', result.output('squashfs')]).match(/\/file-\d+$/gm)).toHaveLength(50_000);
  expect(peak).toBeLessThan(300e6);
});
