import { setTimeout as sleep } from 'node:timers/promises';

/** Waits until `look` gives something, and gives that. The limit is only there to end a test that has failed. */
export async function until(look, describe = () => '') {
  for (const end = Date.now() + 300_000; Date.now() < end; await sleep(100)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`It never came true: ${look}\n${describe()}`);
}

/** Waits until a command that `startCli` began has printed this, on either stream. Fails if it ends first. */
export async function untilPrinted({ child, printed }, text) {
  const all = () => printed.stdout + printed.stderr;
  await until(() => all().includes(text) || child.exitCode !== null, all);
  expect(all()).toContain(text);
}
