import { cpus } from '../../src/load/catalogue/cpu-table.js';
import { buildAlone } from '../support/recipes.js';
import { everyTarget, probeFlags, probeSource } from '../support/targets.js';

// GCC is not at hand here. test/toolchains does the same with each GCC that it builds.
test('clang compiles a file for every row of the CPU table that it accepts', async () => {
  const targets = everyTarget('clang');
  const accepted = [...cpus.values()].filter(({ gap }) => gap?.compiler !== 'clang').map(({ name }) => name);
  expect(new Set(targets.map(({ facts }) => facts.cpu))).toEqual(new Set(accepted));

  const rows = targets.map(
    (target, index) => `--target=${target.facts['clang-triple']} ${probeFlags(target).join(' ')} -o ${index}.o\n`,
  );
  const script = 'xargs -P "$JOBS" -L 1 -t clang-19 probe.c <rows\necho "compiled $(ls ./*.o | wc -l)"';
  const { status, stderr } = await buildAlone(
    { compiler: 'none', tools: 'llvm', source: { path: './source' }, steps: { build: script } },
    { 'source/probe.c': probeSource, 'source/rows': rows.join('') },
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining(`compiled ${targets.length}\n`) });
});
