import { execFileSync } from 'node:child_process';
import { type Browser, chromium } from 'playwright-core';
import { folderWith } from './folders.js';

/** Screenshots go to $SCREENSHOTS, if that names a folder. */
export const screenshots = process.env.SCREENSHOTS ?? folderWith();

/** The machine's Chromium, while the test file runs. */
export let browser: Browser;
beforeAll(async () => {
  const executablePath = process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  // No name resolves, so the browser's own services reach nothing.
  const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  browser = await chromium.launch({ executablePath, args });
});
afterAll(() => browser?.close());
