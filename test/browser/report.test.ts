import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { browser, screenshots } from '../support/browser.js';
import { checkout, cli } from '../support/cli.js';
import { firmware, installing } from '../support/firmware.js';
import { folderWith } from '../support/folders.js';

async function openReport(manifest, colorScheme) {
  const output = folderWith();
  expect(await cli(['report', manifest, '--output', output])).toMatchObject({ status: 0 });
  const page = await browser.newPage({ colorScheme, offline: true, viewport: { width: 1180, height: 760 } });
  const [url, complaints] = [pathToFileURL(join(output, 'report.html')).href, []];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => request.url() === url || complaints.push(request.url()));
  await page.goto(url);
  return { page, complaints };
}

test.each([
  ['light', 'rgb(255, 255, 255)'],
  ['dark', 'rgb(18, 22, 29)'],
])("the quick start's report opens offline in %s, with no complaint", async (scheme, background) => {
  const { page, complaints } = await openReport(`${checkout}examples/quickstart/manifest.yaml`, scheme);
  await page.screenshot({ path: join(screenshots, `quickstart-${scheme}.png`), fullPage: true });
  expect(await page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe(background);
  await page.locator('a.file', { hasText: 'busybox' }).click();
  await page.getByRole('row', { name: /^\/bin\/busybox [\d,]+$/ }).waitFor();
  await page.setViewportSize({ width: 420, height: 760 });
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(420);
  expect(complaints).toEqual([]);
});

test("users' markup is shown as it was typed", async () => {
  const text = '<b id="x">&amp; "bold"';
  const packages = { own: installing('true', { description: text, license: text }) };
  const manifest = firmware(
    { packages, rootfs: { overlays: ['overlay'], formats: ['cpio'] } },
    { [`overlay/${text}`]: 'data' },
  );
  const { page, complaints } = await openReport(manifest, 'light');
  expect([await page.getByText(text).count(), await page.locator('#x').count(), complaints]).toEqual([3, 0, []]);
});
