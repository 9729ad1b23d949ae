import fc from 'fast-check';
import { grant, prioritiesOf, Scheduler } from '../../../src/run/scheduler.js';
import { makeStage } from '../../../src/plan/stage.js';

const claims = fc.array(fc.record({ cost: fc.nat(1500), priority: fc.nat(3000) }), { minLength: 1, maxLength: 100 });

test('for any stages, at least one starts, and together they stay within the jobs', () => {
  fc.assert(
    fc.property(claims, fc.integer({ min: 1, max: 64 }), (waiting, jobs) => {
      const running = [];
      for (let share; (share = grant(waiting.slice(running.length), running, jobs)) > 0;) running.push(share);
      expect(running.length).toBeGreaterThan(0);
      expect(running.length).toBeLessThanOrEqual(jobs);
      expect(Math.max(...running)).toBeLessThanOrEqual(jobs);
      expect(running.reduce((sum, each) => sum + each)).toBeLessThanOrEqual(2 * jobs);
    }),
  );
});

test('a stage that is alone gets every job', () => {
  expect(grant([{ cost: 1, priority: 1 }], [], 64)).toBe(64);
});

test('a long stage waits for a fair share', () => {
  expect(grant([{ cost: 1200, priority: 1200 }], [64, 60], 64)).toBe(0);
});

test('a stage’s priority is the cost of the longest chain that starts with it', () => {
  const stage = (name, cost, need?) =>
    makeStage({ name, cost, inputs: need && { need: { kind: 'result', stage: need } } });
  const stages = [stage('libc', 5), stage('short', 1, 'libc'), stage('long', 20, 'libc'), stage('last', 3, 'long')];
  expect(Object.fromEntries(prioritiesOf(stages))).toEqual({ libc: 28, short: 1, long: 23, last: 3 });
});

test('the longest chain starts first, and a failure frees its place', async () => {
  const scheduler = new Scheduler(1, new AbortController().signal);
  const order = [];
  const run = (priority) => scheduler.run({ cost: 1, priority }, async () => Promise.reject(order.push(priority)));
  await Promise.allSettled([1, 3, 2].map(run));
  expect(order).toEqual([3, 2, 1]);
});

test('nothing starts once the build is stopped', async () => {
  const stopper = new AbortController();
  const scheduler = new Scheduler(1, stopper.signal);
  const first = scheduler.run({ cost: 1, priority: 2 }, async () => stopper.abort(new Error('stopped')));
  await expect(scheduler.run({ cost: 1, priority: 1 }, async () => 'ran')).rejects.toThrow('stopped');
  await first;
});
