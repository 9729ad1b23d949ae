import type { Problem } from '../../base/errors.js';
import type { Manifest } from '../manifest/manifest.js';
import { type FirmwareTest, usualSeconds } from '../manifest/tests.js';
import { refuse } from '../../base/yaml/shape.js';
import { parseBoolean } from '../../base/yaml/switches.js';
import type { Package } from './project.js';

/** What a package's probe needs of the firmware and does not find, such as "xorg-server with xvfb: true". */
function lacking({ recipe }: Package, image: Package[]): string[] {
  return (recipe.probe?.needs ?? []).flatMap(({ name, value: { options = [] } }) => {
    const found = image.find((item) => item.name === name);
    const isSet = options.every(({ name: option, value: { value } }) =>
      [value, String(parseBoolean(value))].includes(found?.options[option] ?? ''),
    );
    const settings = options.map(({ name: option, value }) => `${option}: ${value.value}`).join(', ');
    return found && isSet ? [] : [settings ? `${name} with ${settings}` : name];
  });
}

function testOfPackage(item: Package, image: Package[]): FirmwareTest[] {
  const { name, at, recipe } = item;
  const missing = lacking(item, image);
  const probe = recipe.probe !== undefined && missing.length === 0;
  const note = missing.length > 0 ? `Its probe was left out, since it needs ${missing.join(' and ')}.` : undefined;
  return recipe.smoke || probe
    ? [{ name, at, run: recipe.smoke ?? '', boot: false, seconds: usualSeconds, probe, note }]
    : [];
}

/** The probes and smoke commands of the image's packages, each named after its package, and then the manifest's own tests. */
export function testsOf(manifest: Manifest, image: Package[], problems: Problem[]): FirmwareTest[] {
  const own = manifest.tests ?? [];
  for (const { at, boot } of own) {
    if (!manifest.rootfs) refuse(problems, at, 'a test runs in the firmware, and there is none. Add "rootfs:".');
    else if (boot && !manifest.kernel && !manifest.qemu) {
      refuse(problems, at, 'this test needs a board to boot. Add "board", or remove "boot".');
    }
  }
  // A test of a package's name replaces the package's own.
  const tested = (manifest.rootfs ? image : []).filter(({ name }) => !own.some((test) => test.name === name));
  return [...tested.flatMap((item) => testOfPackage(item, image)), ...own];
}
