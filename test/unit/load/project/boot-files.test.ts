import { planProject } from '../../../../src/plan/plan.js';
import { mistakesOf, projectOf, target } from '../../../support/projects.js';

const loader = (name: string, files: string): string => `  ${name}: { script: 'true', boot-files: ${files} }\n`;

describe('boot files', () => {
  test.each([
    ['cortex-a9', '', 'zImage'],
    ['cortex-a53', '', 'Image'],
    ['cortex-a53', 'image: Image.gz', 'Image.gz'],
  ])('the kernel for %s with "%s" makes %s', (cpu, keys, name) => {
    const project = projectOf(`target: { cpu: ${cpu} }\nkernel: { defconfig: defconfig, ${keys} }`);
    expect(project.bootFiles).toEqual([{ name, stage: 'linux', member: `boot/${name}` }]);
  });

  test("a package's boot files are outputs, beside the kernel's", () => {
    const kernel = 'kernel: { defconfig: vexpress, dtbs: [arm/vexpress-v2p-ca9] }\n';
    const { outputs } = planProject(projectOf(`${target}${kernel}packages:\n${loader('first', '[MLO, a/b.bin]')}`));
    expect(outputs.filter(({ group }) => group === 'kernel').map(({ name, parts }) => [name, ...parts])).toEqual([
      ['zImage', { stage: 'linux', member: 'boot/zImage' }],
      ['vexpress-v2p-ca9.dtb', { stage: 'linux-dtbs', member: 'boot/vexpress-v2p-ca9.dtb' }],
      ['MLO', { stage: 'first', member: 'boot/MLO' }],
      ['a/b.bin', { stage: 'first', member: 'boot/a/b.bin' }],
    ]);
  });

  test.each([
    [loader('a', '../MLO'), /:3:\d+: "\.\.\/MLO" cannot name a boot file/],
    [loader('a', '/boot/MLO'), /:3:\d+: "\/boot\/MLO" cannot name a boot file/],
    [loader('a', 'MLO') + loader('b', 'MLO'), /:4:\d+: a and b both make the boot file MLO/],
  ])('%s is refused', (packages, message) => {
    expect(mistakesOf(`${target}packages:\n${packages}`)).toEqual([expect.stringMatching(message)]);
  });
});
