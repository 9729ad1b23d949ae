import { ContainerPool } from '../../../../src/run/stages/container-pool.js';

function standby(most = 4) {
  const launched = [];
  const launch = async (image) => {
    if (image === 'broken') throw new Error('no such image');
    const container = { image, isWaiting: true, removed: false, remove: async () => void (container.removed = true) };
    launched.push(container);
    return container;
  };
  return { launched, pool: new ContainerPool(most, launch) };
}

const settled = () => new Promise(setImmediate);

test('a stage takes the container that was started for it, and only once', async () => {
  const { launched, pool } = standby();
  pool.prepare('a', 'one');
  pool.prepare('a', 'one');
  await settled();
  expect(launched).toHaveLength(1);
  expect(await pool.take('a', 'one')).toBe(launched[0]);
  expect(await pool.take('a', 'one')).toBe(launched[1]);
  await pool.close();
  expect(launched.map(({ removed }) => removed)).toEqual([false, false]);
});

test('one that has ended, or has another image, is replaced', async () => {
  const { launched, pool } = standby();
  pool.prepare('a', 'one');
  pool.prepare('b', 'one');
  await settled();
  launched[0].isWaiting = false;
  expect(await pool.take('a', 'one')).toBe(launched[2]);
  expect(await pool.take('b', 'two')).toMatchObject({ image: 'two' });
  expect(launched.map(({ removed }) => removed)).toEqual([true, true, false, false]);
});

test('there are few, and none outlasts the build', async () => {
  const { launched, pool } = standby(2);
  for (const stage of ['a', 'b', 'c']) pool.prepare(stage, 'one');
  await settled();
  pool.dismiss('a');
  await pool.close();
  pool.prepare('d', 'one');
  await settled();
  expect(launched.map(({ removed }) => removed)).toEqual([true, true]);
});

test('a failure to start one is reported by its stage alone', async () => {
  const { pool } = standby();
  pool.prepare('a', 'broken');
  pool.prepare('b', 'broken');
  await expect(pool.take('a', 'broken')).rejects.toThrow('no such image');
  await pool.close();
});
