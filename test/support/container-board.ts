import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { docker } from './engine.js';
import { folderWith } from './folders.js';

/**
 * A container of the host image that stands in for an ARM board: it has a shell, setcap and the header of this loader.
 * With `env`, ssh leads to it. Start it after a build, which leaves that image in the engine.
 */
export function containerBoard(loader: string) {
  const name = `embtk-test-board-${process.pid}`;
  const run = async (script) => (await docker(['exec', name, 'sh', '-ec', script])).join('\n');
  const programs = folderWith({ ssh: `#!/bin/sh\nexec docker exec --interactive ${name} sh\n` });
  chmodSync(join(programs, 'ssh'), 0o755);
  afterAll(() => docker(['rm', '--force', name]));
  const start = async () => {
    const [image] = await docker(['images', '--format', '{{.Repository}}:{{.Tag}}', 'localhost/embtk/base']);
    await docker(['run', '--detach', '--network', 'none', '--name', name, image, 'sleep', '3600']);
    await run(String.raw`{ printf '\177ELF\1\1\1'; head -c 9 /dev/zero; printf '\3\0\50\0'; } >${loader}`);
  };
  return { start, run, env: { PATH: `${programs}:${process.env.PATH}` } };
}
