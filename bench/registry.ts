import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Lends the address of Debian's docker-registry, running on loopback with its data in `folder`. */
export async function withRegistry<T>(folder: string, use: (address: string) => Promise<T>): Promise<T> {
  const config = join(folder, 'registry.json');
  const storage = { filesystem: { rootdirectory: join(folder, 'registry') } };
  writeFileSync(config, JSON.stringify({ version: '0.1', storage, http: { addr: '127.0.0.1:0' } }));
  const server = spawn('docker-registry', ['serve', config], { stdio: ['ignore', 'ignore', 'pipe'] });
  try {
    const address = await new Promise<string>((resolve, reject) => {
      server.on('error', reject).on('exit', () => reject(new Error('docker-registry did not start')));
      server.stderr.on('data', (chunk: Buffer) => {
        const listening = /listening on (127\.0\.0\.1:\d+)/.exec(chunk.toString())?.[1];
        if (listening) resolve(listening);
      });
    });
    return await use(address);
  } finally {
    server.kill();
  }
}
