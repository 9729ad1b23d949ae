import { join } from 'node:path';
import { stringify } from 'yaml';
import { checkout, cli } from '../support/cli.js';
import { folderWith } from '../support/folders.js';

export const initSystems = ['busybox', 'systemd'] as const;
export type InitSystem = (typeof initSystems)[number];

type Keys = { packages?: object; rootfs?: object; [key: string]: unknown };
type Files = Record<string, string>;

/** Writes a manifest for the board of bed/base.yaml under this init system, with these files beside it. */
export function bedManifest(init: InitSystem, { packages, rootfs, ...keys }: Keys = {}, files: Files = {}): string {
  const text = stringify({
    extends: join(checkout, 'test/boot/bed/base.yaml'),
    variant: false,
    ...keys,
    packages: { busybox: null, ...packages },
    rootfs: { init, ...rootfs },
  });
  return join(folderWith({ ...files, 'manifest.yaml': text }), 'manifest.yaml');
}

/**
 * Declares a test for each script. They run in order in one start of the board, as root under `sh -e`, and must end with
 * status 0. In a script, `soon COMMAND…` tries a command until it succeeds, for up to 30 seconds.
 */
export function testOnBed(init: InitSystem, keys: Keys, files: Files, scripts: Record<string, string>): void {
  const soon = 'soon() { for _ in $(seq 60); do "$@" >/dev/null 2>&1 && return; sleep 0.5; done; "$@"; }';
  const names = Object.keys(scripts);
  let results: { name: string }[];

  beforeAll(async () => {
    const tests = names.map((name) => [name, { boot: true, timeout: 240, run: `${soon}\n${scripts[name]}` }]);
    const manifest = bedManifest(init, { ...keys, tests: Object.fromEntries(tests) }, files);
    const { stdout, stderr } = await cli(['test', manifest, '--json', ...names.flatMap((name) => ['--only', name])]);
    results = JSON.parse(stdout || '{}').tests;
    if (!results) throw new Error(`the board was not started:\n${stdout}${stderr}`);
  }, 2 * 3_600_000);

  test.each(names)('%s', (name) => {
    const result = results.find((each) => each.name === name);
    // A failure shows the script's output and the end of the console.
    expect(result).toEqual({
      name,
      boot: true,
      status: 'passed',
      seconds: expect.any(Number),
      output: expect.any(String),
    });
  });
}
