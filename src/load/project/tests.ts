import type { Problem } from '../../base/errors.js';
import type { Manifest } from '../manifest/manifest.js';
import { type FirmwareTest, usualSeconds } from '../manifest/tests.js';
import { refuse } from '../../base/yaml/shape.js';
import type { Package } from './project.js';

/** The smoke commands of the image's packages, each named after its package, and then the manifest's own tests. */
export function testsOf(manifest: Manifest, image: Package[], problems: Problem[]): FirmwareTest[] {
  const own = manifest.tests ?? [];
  for (const { at, boot } of own) {
    if (!manifest.rootfs) refuse(problems, at, 'a test runs in the firmware, and there is none. Add "rootfs:".');
    else if (boot && !manifest.kernel && !manifest.qemu) {
      refuse(problems, at, 'this test needs a board to boot. Add "board", or remove "boot".');
    }
  }
  // A test of a package's name replaces its smoke command.
  const smoke = (manifest.rootfs ? image : []).flatMap(({ name, at, recipe: { smoke: run } }) =>
    run && !own.some((test) => test.name === name) ? [{ name, at, run, boot: false, seconds: usualSeconds }] : [],
  );
  return [...smoke, ...own];
}
