import { mistakesOf, projectOf, stagesOf, target } from '../../../support/projects.js';

test("a symbol that a later defconfig sets again comes last, as Kconfig's choices need", () => {
  const files = { 'a.config': 'CONFIG_HZ_100=y\nCONFIG_HZ_250=y\n', 'b.config': 'CONFIG_HZ_100=y\n' };
  const { inputs } = stagesOf(`${target}kernel: { defconfig: [./a.config, ./b.config] }`, files).get('linux');
  const texts = Object.values(inputs).map(({ text }) => text);
  expect(texts).toContainEqual(expect.stringContaining("'CONFIG_HZ_250=y\nCONFIG_HZ_100=y\n'"));
});

test.each(['kernel: { defconfig: ./a.config }', 'packages: { busybox: { fragments: [./a.config] } }'])(
  'a remark that would turn "is not set" into a comment is refused: %s',
  (line) => {
    const files = {
      'a.config': '# CONFIG_A is not set by default, so:\nCONFIG_A=y\n# CONFIG_TELNETD is not set # unsafe\n',
    };
    expect(mistakesOf(target + line, files)).toEqual([
      expect.stringMatching(/^a.config:3:1: .* CONFIG_TELNETD may stay on/),
    ]);
  },
);

test('two different included files of one name are refused', () => {
  const manifest = `${target}kernel: { defconfig: multi_v7, dtbs: [./a/pins.dtsi, ./b/pins.dtsi] }`;
  expect(mistakesOf(manifest, { 'a/pins.dtsi': '/ {};\n', 'b/pins.dtsi': '/ { a; };\n' })).toEqual([
    expect.stringContaining('two included files are named pins.dtsi'),
  ]);
});

test('a command line of several lines may have the backslashes of a shell', () => {
  const manifest = `${target}kernel:\n  defconfig: multi_v7\n  command-line: |\n    quiet \\\n    rootwait\n`;
  expect(projectOf(manifest).kernel.commandLine).toBe('quiet rootwait');
});

test('a core with no MMU may have a toolchain, and no firmware', () => {
  const core = 'target: { cpu: arm7tdmi }\ntoolchain: { compiler: gcc }\n';
  expect(projectOf(core).notes).toMatchObject([{ message: expect.stringContaining('has no MMU') }]);
  for (const part of ['rootfs: {}', 'kernel: { defconfig: multi_v4t }'])
    expect(mistakesOf(core + part)).toEqual([expect.stringMatching(/^manifest.yaml:1:16: arm7tdmi has no MMU, so/)]);
});
