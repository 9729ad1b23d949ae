import fc from 'fast-check';
import { cpeName } from '../../../../src/load/recipe/cpe.js';
import { reportPage } from '../../../../src/commands/report/page.js';
import { billOfMaterials } from '../../../../src/commands/report/sbom.js';
import { directNeeds } from '../../../../src/commands/report/stage-sections.js';
import { timelineOf } from '../../../../src/commands/report/timeline.js';
import { fixStatements } from '../../../../src/commands/report/vex.js';
import { cycloneDxSchema } from '../../../support/schemas.js';

const stage = (name, needs, seconds, started) => ({ name, needs, seconds, started });
const diamond = [
  stage('libc', [], 10),
  stage('lua', ['libc'], 2),
  stage('gdb', ['libc'], 30),
  stage('tree', ['libc', 'lua', 'gdb'], 1),
];

/** An inventory with this text wherever a user can write. */
function inventoryWith(text, files = [{ path: `/${text}`, owner: 'lua', size: 9 }]) {
  const ingredients = ['download', 'git'].map((kind) => ({
    role: 'source',
    kind,
    name: text,
    url: text,
    sha256: 'a'.repeat(64),
  }));
  const cpes = ['lua', 'other'].map((product) => cpeName({ part: 'a', vendor: 'lua', product }, text));
  const fixes = [{ id: 'CVE-2024-1234', patch: text }, { id: 'CVE-2024-5678' }];
  const own = { cpes, fixes, version: text, description: text, license: text, homepage: text, ingredients };
  return {
    name: 'board',
    digest: 'c'.repeat(64),
    target: { id: 'cortex-a9-musl', triple: 'arm-linux-musleabihf', compilers: ['clang'], libc: 'musl' },
    components: [{ name: 'lua', place: 'target', depends: [], digest: 'b'.repeat(64), ...own }],
    files,
    binaries: [
      {
        path: `/${text}`,
        owner: text,
        stackGuard: 'yes',
        relro: 'partial',
        pie: 'moot',
        stack: 'no',
        fortify: 'unknown',
      },
    ],
    images: [],
    stages: diamond,
  };
}

test('the critical path is the longest chain, and stages without a start begin as soon as they can', () => {
  const { bars, measured, criticalPath } = timelineOf(diamond);
  expect([criticalPath, measured]).toEqual([['libc', 'gdb', 'tree'], false]);
  expect(bars.map(({ start }) => start)).toEqual([0, 10, 10, 40]);
});

test('measured starts are shown without the pause between two builds, unless they contradict the graph', () => {
  const at = (...starts) =>
    timelineOf(diamond.map((each, index) => ({ ...each, started: 1e12 + starts[index] * 1000 })));
  expect(at(0, 15, 10, 9000)).toMatchObject({ measured: true, bars: [0, 10, 15, 40].map((start) => ({ start })) });
  expect(at(9000, 15, 10, 40).measured).toBe(false);
});

test('the graph leaves out a line that others imply', () => {
  expect(directNeeds(diamond).get('tree')).toEqual(['lua', 'gdb']);
});

test('tiles, packages and files each add up to the size of the tree', () => {
  const file = fc.record({ owner: fc.constantFrom('a', 'b', 'the overlay'), size: fc.oneof(fc.nat(9), fc.nat(1e8)) });
  fc.assert(
    fc.property(fc.array(file, { minLength: 1 }), (some) => {
      const page = reportPage(
        inventoryWith(
          '',
          some.map((each, index) => ({ ...each, path: `/${index}` })),
        ),
      );
      const sum = (name) =>
        [...page.matchAll(new RegExp(`data-${name}="(\\d+)"`, 'g'))].reduce((all, [, size]) => all + Number(size), 0);
      const total = some.reduce((all, { size }) => all + size, 0);
      expect(['size', 'owner-size', 'file-size', 'total-size'].map(sum)).toEqual([total, total, total, total]);
      expect(page).not.toContain('NaN');
    }),
    { numRuns: 30 },
  );
});

test("users' text stays text in the page, and only web addresses become links", () => {
  const page = reportPage(inventoryWith("javascript:\"><marquee onstart='x'>&"));
  expect(page).toContain('javascript:&#34;&#62;&#60;marquee onstart=&#39;x&#39;&#62;&#38;');
  expect(page).not.toMatch(/<marquee|href="javascript/);
});

test("the bill of materials is valid CycloneDX whatever users' text holds", () => {
  const mistakes = cycloneDxSchema();
  expect(mistakes({ ...JSON.parse(billOfMaterials(inventoryWith('MIT'))), serialNumber: 'x' })).not.toEqual([]);
  const text = fc.tuple(
    fc.constantFrom('', 'https://a.example/', 'host:'),
    fc.string({ unit: fc.constantFrom(...'a %[]|^"é\\#?{:') }),
  );
  fc.assert(
    fc.property(
      text,
      (parts) => void expect(mistakes(JSON.parse(billOfMaterials(inventoryWith(parts.join('')))))).toEqual([]),
    ),
  );
});

test('the kernel is also listed as a kind of component that Grype scans', () => {
  const inventory = inventoryWith('6.12');
  inventory.components[0].cpes = ['cpe:2.3:o:linux:linux_kernel:6.12:*:*:*:*:*:*:*'];
  const bill = JSON.parse(billOfMaterials(inventory));
  const [{ cpe, purl, type, components }] = bill.components;
  expect([type, components]).toMatchObject(['operating-system', [{ type: 'application', version: '6.12', cpe, purl }]]);
  expect(cycloneDxSchema()(bill)).toEqual([]);
});

test('a licence is an expression only when SPDX knows it', () => {
  const licences = (text) => JSON.parse(billOfMaterials(inventoryWith(text))).components[0].licenses;
  expect(licences('MIT OR GPL-2.0-only')).toEqual([{ expression: 'MIT OR GPL-2.0-only' }]);
  expect(licences('Ours, all rights reserved')).toEqual([{ license: { name: 'Ours, all rights reserved' } }]);
});

test("the VEX document has the fields that OpenVEX requires, and names as IRIs, whatever users' text holds", () => {
  const iri = expect.stringMatching(/^[a-z]+:([\w.~:/@!'()*-]|%[\dA-F]{2})+$/);
  const statement = (name) => ({ vulnerability: { name }, products: [{ '@id': iri }], status: 'fixed' });
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      expect(JSON.parse(fixStatements(inventoryWith(text)))).toEqual({
        '@context': 'https://openvex.dev/ns/v0.2.0',
        '@id': iri,
        author: 'board',
        timestamp: '2025-01-01T00:00:00.000Z',
        version: 1,
        statements: ['CVE-2024-1234', 'CVE-2024-5678'].map(statement),
      });
    }),
  );
});

test('with no fix there is no VEX document, since one without statements is not valid', () => {
  const inventory = inventoryWith('1');
  inventory.components[0].fixes = [];
  expect(fixStatements(inventory)).toBeUndefined();
});

test('firmwares with the same fixes have documents of different names', () => {
  const firmwares = [{}, { name: 'other' }, { digest: 'd'.repeat(64) }].map((own) => ({
    ...inventoryWith('1'),
    ...own,
  }));
  expect(new Set(firmwares.map((each) => JSON.parse(fixStatements(each))['@id'])).size).toBe(3);
  expect(new Set(firmwares.map((each) => JSON.parse(billOfMaterials(each)).serialNumber)).size).toBe(3);
});
