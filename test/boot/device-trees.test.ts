import { loadBoards } from '../../src/load/project/boards.js';
import { loadProject } from '../../src/load/project/load.js';
import { build } from '../support/cli.js';
import { manifestOf } from './board.js';

const check = (keys: string) => build(manifestOf(keys), ['--only', 'linux-needs']);
const withTrees = loadBoards([])
  .map(({ name }) => name)
  .filter((name) => loadProject(manifestOf(`board: ${name}`)).kernel!.dtbs.length > 0);

test.each(withTrees)('the kernel of %s has a driver for what its device trees need', async (board) => {
  const { stages } = await check(`board: ${board}`);
  expect(stages.map(({ name }) => name)).toContain('linux-needs');
});

test.each([
  ['raspberrypi3', 'PM', 'USB, /soc/usb@7e980000, takes power from /soc/power, which has no driver. Set PM: y.'],
  ['orangepi-pc', 'HAVE_ARM_ARCH_TIMER', 'a timer, /timer, has no driver. Set HAVE_ARM_ARCH_TIMER: y.'],
])('%s without %s is refused', async (board, symbol, message) => {
  await expect(check(`board: ${board}\nkernel: { config: { ${symbol}: n } }`)).rejects.toThrow(message);
});
