import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { checkout } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';

const defaults = join(folderWith({ defaults: 'bootcmd=run distro\nbootdelay=2\n' }), 'defaults');
const program = join(checkout, 'recipes/bootloaders/u-boot-environment/files/variables.awk');
const laid = (input) => spawnSync('awk', ['-f', program, defaults, '-'], { input, encoding: 'utf8' });

test.each([
  ['bootargs=quiet \\\nroot=/dev/sda\n', ['bootargs=quiet \\\x01root=/dev/sda']],
  ['go=a; \\\n# why\n  b; \\\n  c\nz=1\n', ['go=a; \\\x01  b; \\\x01  c', 'z=1']],
  ['# define the delay\n\n  # indented\na=1\na=2 # kept\n', ['a=2 # kept']],
  ['a=1\na+= 2\n', ['a=1 2']],
])('%j keeps the default variables, and gives %j', (text, own) => {
  expect(laid(text).stdout.trimEnd().split('\n').sort()).toEqual([...own, 'bootcmd=run distro', 'bootdelay=2'].sort());
});

test.each([
  ['a=1 \\\n\nb=2\n', /line 2 .* is empty/],
  ['a=1 \\ \nb=2\n', /line 1 .* a space after its backslash/],
  ['a=1 \\\n', /ends with a backslash/],
  ['a=\n\tb=2\n', /line 2 .* sets no variable/],
  ['#ifdef CONFIG_NET\na=1\n#endif\n', /line 1 .* C preprocessor/],
  ['#include <env/ti/mmc.env>\n', /line 1 .* C preprocessor/],
])('%j is refused', (text, reason) => {
  expect(laid(text)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(reason) });
});
