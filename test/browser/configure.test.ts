import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { browser, screenshots } from '../support/browser.js';
import { folderWith } from '../support/folders.js';
import { until } from '../support/waiting.js';
import { served } from '../support/web.js';

const text = '# Ours\nboard: orangepi-pc\npackages:\n  busybox: # the shell\n';

async function open(manifest = text, files = {}, colorScheme: 'light' | 'dark' = 'light') {
  const cwd = folderWith({ 'm.yaml': manifest, ...files });
  const { address, stop } = await served('m.yaml', { cwd });
  const page = await browser.newPage({ colorScheme, viewport: { width: 1180, height: 760 } });
  const complaints = [];
  // Chromium logs the status of a change that is refused.
  page.on('console', (message) => message.text().includes('409') || complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => request.url().startsWith(address.href) || complaints.push(request.url()));
  await page.goto(address.href);
  await page.locator('.machine').waitFor();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const file = join(cwd, 'm.yaml');
  return {
    ...{ page, complaints, press, file, stop },
    onDisk: () => readFileSync(file, 'utf8'),
    shows: (selector, hasText) => page.locator(selector, { hasText }).first().waitFor(),
    row: (label) => page.locator('#settings .row', { has: page.getByText(label, { exact: true }) }).first(),
    async find(words) {
      await press('/');
      await page.keyboard.type(words);
      await press('Enter');
    },
  };
}

afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

test('the keyboard alone switches, picks, types, undoes, reviews and saves', async () => {
  const { page, press, find, shows, onDisk, complaints } = await open();
  await find('tcpdump');
  await shows('aside .chips .new', 'libpcap');
  await press('Space');
  await shows('footer', 'Pulls in libpcap');
  await find('libpcap');
  await shows('aside .chain', 'tcpdump needs libpcap');
  await find('optimise');
  await press('ArrowRight', 'ArrowDown', 'ArrowDown', 'Enter');
  await shows('.row[aria-selected=true][aria-expanded=false]', 'speed');
  await find('host name');
  await press('Enter');
  await page.keyboard.type('a b');
  await press('Enter');
  await shows('footer', 'Not possible');
  await press('Control+a');
  await page.keyboard.type('sensors');
  await press('Enter');
  await shows('.chosen', 'sensors');
  await find('zlib');
  await press('Space', 'u');
  await shows('footer', 'Undid');

  await press('s');
  await shows('dialog', 'Changes to m.yaml');
  const added = ['  tcpdump:', 'target:', '  optimize: speed', 'rootfs:', '  hostname: sensors'];
  expect([await page.locator('ins').allTextContents(), onDisk()]).toEqual([added, text]);
  await press('Enter');
  await shows('footer', 'Saved m.yaml');
  expect([onDisk(), complaints]).toEqual([`${text}${added.join('\n')}\n`, []]);
  expect(await page.evaluate('document.activeElement.id')).toBe('settings');
});

test('arrows lead through the sections, and an impossible choice fades and says why', async () => {
  const { press, shows } = await open();
  await press('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowRight');
  await shows('.row.faded', 'fortran');
  await press('ArrowDown', 'ArrowDown', 'Space');
  await shows('aside .note', /cannot switch it on.*GCC/);
  await shows('footer', 'Not possible');
  await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'Home');
  await shows('.machine', 'Orange Pi PC');
});

test('the pointer picks another board, and the disk follows', async () => {
  const { page, row, shows } = await open();
  await shows('.disk .raw', 'u-boot-sunxi-with-spl.bin');
  await row('Board').click();
  await row('raspberrypi4').click();
  await shows('.machine', /Raspberry Pi 4.*cortex-a72/);
  expect(await page.locator('.disk b').allTextContents()).toEqual(['MBR', 'boot', 'root']);
});

test("the build's packages are listed together, where a click shows one and its box switches it", async () => {
  const { page, row, shows } = await open(`${text}  tcpdump:\n`);
  await page.getByText('In this build').click();
  await row('libpcap').click();
  await page.locator('aside .chain').getByText('tcpdump').click();
  await shows('aside .note', /If you switch it off.*Drops libpcap/);
  expect(await row('libpcap').getAttribute('aria-checked')).toBe('mixed');
  await page.getByText('In this build').click();
  await row('tcpdump').locator('.mark').click();
  await shows('footer', 'Drops libpcap');
  expect(await page.locator('#settings [aria-checked=false] .label').allTextContents()).toEqual(['libpcap', 'tcpdump']);
});

test("an editor's change stops the save, until the page's changes are made to it", async () => {
  const { page, find, press, shows, file, onDisk, stop } = await open();
  await find('zlib');
  await press('Space');
  await shows('header', 'Review and save');
  writeFileSync(file, `# Theirs\n${text}`);
  await press('s');
  await shows('dialog .conflict', 'Another program has changed m.yaml');
  const save = page.getByRole('button', { name: 'Save', exact: true });
  expect(await save.isDisabled()).toBe(true);
  await page.screenshot({ path: join(screenshots, 'configure-conflict.png') });
  await press('Enter');
  await save.click();
  await shows('footer', 'Saved m.yaml');
  expect(onDisk()).toBe(`# Theirs\n${text}  zlib:\n`);
  await stop();
  await press('u');
  await shows('[role=alert]', 'The server has stopped');
});

test('a clash stays on the page and in the review, and Undo then takes back one change', async () => {
  const { page, row, find, press, shows, file, onDisk } = await open(
    'target:\n  cpu: cortex-a9\npackages:\n  dropbear:\n',
  );
  await row('Board').click();
  await row('orangepi-pc').click();
  for (const words of ['client', 'tcpdump', 'zlib']) {
    await find(words);
    await press('Space');
  }
  await shows('aside', 'm.yaml lists it');
  const theirs = 'target:\n  cpu: cortex-a8\npackages:\n  busybox:\n';
  writeFileSync(file, theirs);
  await page.evaluate('dispatchEvent(new Event("focus"))');
  await page.getByRole('button', { name: 'Make my changes to it' }).click();
  await shows('.warnings', /target\.cpu stays.*has removed packages\.dropbear/s);
  await press('u');
  await shows('footer', 'Undid');
  await page.screenshot({ path: join(screenshots, 'configure-clashes.png') });
  await press('s');
  await shows('dialog .conflict', 'has removed packages.dropbear');
  await page.screenshot({ path: join(screenshots, 'configure-clashes-review.png') });
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await shows('footer', 'Saved m.yaml');
  expect([onDisk(), await page.locator('.conflict').count()]).toEqual([`${theirs}  tcpdump:\nboard: orangepi-pc\n`, 0]);
});

describe('a value that is typed but not confirmed', () => {
  async function typed(value) {
    const opened = await open();
    await opened.row('Name').click();
    await opened.page.keyboard.type(value);
    return opened;
  }

  test.each([
    ['Ctrl-S', ({ press }) => press('Control+s')],
    ['the button', ({ page }) => page.getByRole('button', { name: 'Review and save' }).click()],
    ...['#settings .row', '#sections .row:last-child', '[type=search]'].map((selector) => [
      `a click on ${selector}`,
      async ({ page, press, shows }) => {
        await page.locator(selector).first().click();
        await shows('h1', 'sensors');
        await press('Control+s');
      },
    ]),
  ])('is saved after %s', async (_, leave) => {
    const opened = await typed('sensors');
    await leave(opened);
    await opened.page.getByRole('button', { name: 'Save', exact: true }).click();
    await opened.shows('footer', 'Saved m.yaml');
    expect([opened.onDisk(), opened.complaints]).toEqual([`${text}name: sensors\n`, []]);
  });

  test('keeps its field if it is refused, and no review opens until Esc drops it', async () => {
    const { page, press, shows } = await typed('a b');
    await page.getByText('In this build').click();
    await shows('footer', 'Not possible');
    await press('Control+s');
    await page.screenshot({ path: join(screenshots, 'configure-refused.png') });
    expect([await page.locator('#field:focus').inputValue(), await page.locator('dialog').count()]).toEqual(['a b', 0]);
    await press('Escape', 's');
    await shows('dialog', 'Nothing has changed');
  });
});

test('coming back shows what an editor did to an extended file, and keeps what is being typed', async () => {
  const { page, row, shows, file } = await open('extends: base.yaml\nvariant: true\n', { 'base.yaml': text });
  await row('Name').click();
  await page.keyboard.type('half');
  writeFileSync(join(file, '../base.yaml'), 'board: raspberrypi4\n');
  await page.evaluate('dispatchEvent(new Event("focus"))');
  await shows('.machine', 'Raspberry Pi 4');
  expect(await page.locator('#field').inputValue()).toBe('half');
});

test("a recipe's markup stays text", async () => {
  const markup = '<img id="x" src="x">&amp;';
  const options = { mode: { default: markup, help: markup } };
  const recipe = JSON.stringify({ script: 'true', description: markup, license: markup, options });
  const { page, find, press, shows, complaints } = await open(`${text}# ${markup}\nrecipes: own\n`, {
    'own/mine/recipe.yaml': recipe,
  });
  await find('mine');
  await shows('aside dd', markup);
  await shows('aside .option', `mode: ${markup}${markup}`);
  await press('Space', 's');
  await shows('dialog .line', `# ${markup}`);
  expect([await page.locator('#x').count(), complaints]).toEqual([0, []]);
});

test.each([
  ['light', 'rgb(255, 255, 255)'],
  ['dark', 'rgb(18, 22, 29)'],
] as const)('it is drawn in %s from its own files, and fits a narrow window', async (scheme, background) => {
  const { page, find, press, shows, complaints } = await open(text, {}, scheme);
  const picture = (name) => page.screenshot({ path: join(screenshots, `configure-${name}-${scheme}.png`) });
  expect(await page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe(background);
  await picture('overview');
  await find('lua');
  await press('Space');
  await shows('aside', 'm.yaml lists it');
  await press('ArrowRight');
  await picture('search');
  await page.setViewportSize({ width: 420, height: 760 });
  await picture('narrow');
  expect([await page.evaluate('document.documentElement.scrollWidth'), complaints]).toEqual([420, []]);
});

test('with 300 more packages, a search asks the server for no list, and answers within a second', async () => {
  const recipe = (index) =>
    `description: Made-up package ${index}\nscript: "true"\noptions: { a: { default: true } }\n`;
  const recipes = Array.from({ length: 300 }, (_, index) => [
    `own/kind${index % 9}/made${index}/recipe.yaml`,
    recipe(index),
  ]);
  const { page, find, press, row } = await open(`${text}recipes: own\n`, Object.fromEntries(recipes));
  const routes = new Set();
  page.on('request', (request) => routes.add(request.url().split('/').at(-1)));
  const milliseconds = await page.evaluate(async () => {
    const [box, start] = [document.querySelector('input'), performance.now()];
    box.value = 'made-up';
    box.dispatchEvent(new Event('input'));
    await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    return performance.now() - start;
  });
  expect(await page.locator('#settings .package').count()).toBe(300);
  expect(milliseconds).toBeLessThan(1000);
  expect(routes).not.toContain('view');
  await find('made299');
  await press('Space');
  await until(async () => (await row('made299').getAttribute('aria-checked')) === 'true');
});
