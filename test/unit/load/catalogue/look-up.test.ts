import { join } from 'node:path';
import { Draft } from '../../../../src/commands/configure/draft.js';
import { rootfsMenu } from '../../../../src/commands/configure/menus/firmware.js';
import { targetMenu } from '../../../../src/commands/configure/menus/toolchain.js';
import { planProject } from '../../../../src/plan/plan.js';
import { loadListing } from '../../../../src/load/project/listing.js';
import { folderWith } from '../../../support/folders.js';
import { mistakesOf, projectOf, target } from '../../../support/projects.js';

const own = 'recipes: own\n';
const zip = 'description: A zip file\nextension: zip\nscript: zip -r "$IMAGE" "$ROOTFS"\n';
const soc = 'cpus:\n  my-soc: { family: arm, isa: armv7-a, flag: -mcpu=cortex-a7, fpu: vfpv4-d16 }\n';
const formatsOf = (project) => project.rootfs.formats.map(({ name }) => name);

describe("a user's format", () => {
  test('becomes a stage and an output, with its options', () => {
    const options = 'options: { level: { type: integer, max: 9, default: 6, help: How hard. } }\ntools: python\n';
    const project = projectOf(`${target}${own}rootfs: { formats: { zip: { level: 9 } } }`, {
      'own/formats/zip.yaml': zip + options,
    });
    const { stages, outputs } = planProject(project);
    const stage = stages.find(({ name }) => name === 'rootfs-zip');
    expect(stage.tools).toEqual(['python']);
    expect(stage.inputs['env.sh'].text).toMatch(/^export LEVEL='?9'?$/m);
    expect(outputs.map(({ name }) => name)).toContain('rootfs-cortex-a9-musl.zip');
  });

  test('replaces the built-in one of its name, and stays a default unless it says otherwise', () => {
    const project = projectOf(`${target}${own}rootfs:`, {
      'own/formats/cpio.yaml': zip,
      'own/formats/jffs2.yaml': `${zip}default: false`,
    });
    expect(formatsOf(project)).toEqual(['cpio', 'squashfs', 'tar.bz2']);
    expect(project.rootfs.formats[0].format.extension).toBe('zip');
  });

  test('is no mistake of a manifest that does not use it', () => {
    expect(mistakesOf(`${target}${own}rootfs:`, { 'own/formats/notes.yaml': '- a' })).toEqual([]);
  });

  test.each([
    ['tools: pyhton', /zip.yaml:4:8: unknown tool group .*"python"/],
    ['options: { a.b: { type: name, default: x, help: h } }', /zip.yaml:4:12: expected a name/],
    ['options: { image: { type: name, default: x, help: h } }', /zip.yaml:4:12: .*already has "image"/],
    ['options: { a: { type: word, default: x, help: h } }', /zip.yaml:4:12: .*"choices"/],
    ['options: { a: { type: size, default: big, help: h } }', /zip.yaml:4:12: expected a size/],
    ['options: { a: { type: size, default: 1, multiple-of: b, help: h } }', /zip.yaml:4:12: "multiple-of"/],
  ])('with %s is refused at its place', (line, mistake) => {
    expect(mistakesOf(`${target}${own}rootfs: { formats: zip }`, { 'own/formats/zip.yaml': zip + line })).toEqual([
      expect.stringMatching(mistake),
    ]);
  });

  test("cannot write over another's image", () => {
    const files = { 'own/formats/a.yaml': zip, 'own/formats/b.yaml': zip };
    expect(mistakesOf(`${target}${own}rootfs: { formats: [a, b] }`, files)).toEqual([
      expect.stringMatching(/^manifest.yaml:3:24: a and b both have the extension "zip"/),
    ]);
  });
});

describe("a user's cpus.yaml", () => {
  test('adds a row of a built-in family', () => {
    const { target } = projectOf(`target: { cpu: My-SoC }\n${own}`, { 'own/cpus.yaml': soc });
    expect([target.id, target.triple]).toEqual(['my-soc-musl', 'arm-embtk-linux-musleabihf']);
    expect(target.facts).toMatchObject({ 'cpu-flag': '-mcpu=cortex-a7', fpu: 'vfpv4-d16' });
  });

  test('replaces a row, the first folder winning, and leaves other projects as they were', () => {
    const row = (fpu) => `cpus: { cortex-a9: { family: arm, isa: armv7-a, fpu: ${fpu} } }`;
    const usual = projectOf(target).target.facts.fpu;
    const files = { 'a/cpus.yaml': row('vfp'), 'b/cpus.yaml': row('vfpv4') };
    expect(projectOf(`${target}recipes: [a, b]`, files).target.facts.fpu).toBe('vfp');
    expect(projectOf(target).target.facts.fpu).toBe(usual);
  });

  test.each([
    ['family: amr, isa: x', /:1:22: unknown family .*"arm"/],
    ['family: arm, isa: x, fpu: noen', /:1:40: unknown FPU .*"neon"/],
    ['family: mips, isa: x, abis: eabi', /:1:42: unknown ABI of mips/],
    ['family: mips, isa: x, abis: []', /:1:42: this has no choice/],
    ['family: x86, isa: x, floats: soft', /:1:43: unknown float ABI of x86/],
    ['family: arm, isa: x, flag: $(id)', /:1:41: expected flags/],
  ])('with %s is refused at its place', (row, mistake) => {
    expect(mistakesOf(target + own, { 'own/cpus.yaml': `cpus: { a: { ${row} } }` })).toEqual([
      expect.stringMatching(mistake),
    ]);
  });
});

test("the listing and the menus offer a user's CPUs and formats", () => {
  const folder = folderWith({ 'own/cpus.yaml': soc, 'own/formats/zip.yaml': zip });
  const { cpus, formats } = loadListing([join(folder, 'own')]);
  expect([...cpus, ...formats].map(({ name }) => name)).toEqual(expect.arrayContaining(['my-soc', 'zip', 'cpio']));

  const draft = new Draft(join(folder, 'manifest.yaml'), `${target}${own}rootfs:\n`);
  const choose = (menu, title, name) => {
    const choices = menu.items(draft).find(({ label }) => label === title).menu;
    return draft.attempt(choices.items(draft).find(({ label }) => label === name).change).draft.project;
  };
  expect(choose(targetMenu, 'CPU', 'my-soc').target.id).toBe('my-soc-musl');
  expect(formatsOf(choose(rootfsMenu, 'Formats', 'zip'))).toContain('zip');
});
