import { execFileSync } from 'node:child_process';
import { jest } from '@jest/globals';
import { connect } from '../../src/run/engine/connection.js';
import { endpointsToTry } from '../../src/run/engine/endpoints.js';
import { Engine } from '../../src/run/engine/engine.js';
import { imageName } from '../../src/run/engine/owner.js';
import { fileUpload } from '../../src/run/engine/uploads.js';
import { chooseItems, engineItems } from '../../src/commands/prune/prune.js';
import { startDocker26 } from '../support/docker-26.js';
import { startEngine } from '../support/engine.js';
import { folderWith } from '../support/folders.js';
import { startPodman } from '../support/podman.js';

const hour = 60 * 60 * 1000;

async function importImage(engine, word) {
  const folder = folderWith({ word });
  execFileSync('tar', ['-cf', 'layer.tar', 'word'], { cwd: folder });
  const name = imageName(word, '0123456789abcdef');
  await engine.images.import(name, await fileUpload('layer.tar', `${folder}/layer.tar`));
  return name;
}

/** A use soon after the last is not noted, so the client's clock is put forward. */
async function claimLater(engine, name, hours) {
  const now = Date.now;
  const clock = jest.spyOn(Date, 'now').mockImplementation(() => now() + hours * hour);
  return engine.images.claim(name).finally(() => clock.mockRestore());
}

test.each([
  ["Docker's classic store", startEngine, 2],
  ['the containerd store', startDocker26, 3],
  ['Podman', startPodman, 3],
])('in %s, prune keeps the image that was used and frees the other', async (_store, start, namesKept) => {
  const { env } = await start();
  const engine = new Engine(await connect(endpointsToTry(env)));
  const names = async () => new Set((await engine.connection.docker.listImages()).flatMap((image) => image.RepoTags));
  const [used, idle] = [await importImage(engine, 'used'), await importImage(engine, 'idle')];
  const usedBefore = Math.max(...(await engineItems(engine)).map((item) => item.lastUse)) + 1;

  expect([await claimLater(engine, used, 1), await claimLater(engine, used, 2)]).toEqual([true, true]);
  const items = await engineItems(engine);
  expect(items.map((item) => item.name).sort()).toEqual([idle, used]);
  expect(chooseItems(items, { usedBefore }).map((item) => item.name)).toEqual([idle]);
  expect((await names()).size).toBe(namesKept);

  for (const item of items) expect(await item.remove()).toBe(true);
  expect(await names()).toEqual(new Set());
});
