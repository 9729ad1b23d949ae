import { join } from 'node:path';
import { requestsOfFile } from '../../../../src/fetch/locks/pin-requests.js';
import { folderWith } from '../../../support/folders.js';
import { mistakesOf, projectOf, stagesOf, target } from '../../../support/projects.js';

const files = { 'vendor.tar.xz': '', 'libc/lib/libc.so': '' };
const manifest = (keys, rest = target) => `toolchain: { source: vendor.tar.xz, ${keys} }\n${rest}`;

test.each([
  ['glibc', ['libxcrypt']],
  ['musl', ['bsd-headers']],
  ['uclibc', []],
])('with %s, no compiler or C library is built, and packages get the ready-made ones', (libc, more) => {
  const stages = stagesOf(manifest(`libc: ${libc}`, `${target}packages: [zlib]\n`), files);
  const layer = ['ready-made-gcc', 'ready-made-libraries', ...more];
  expect([...stages.keys()].filter((name) => !name.startsWith('sdk-')).sort()).toEqual(
    ['ready-made-source', ...layer, 'zlib'].sort(),
  );
  expect(
    stages
      .get('zlib')
      .layer.map(({ stage }) => stage)
      .sort(),
  ).toEqual(layer.sort());
  expect(stages.get('zlib').inputs['env.sh'].text).toMatch(/ CC=arm-embtk-linux-\w+-gcc\n/);
});

test('its parts are unpacked in order, and its tool groups reach every stage that runs it', () => {
  const toolchain =
    'toolchain: { libc: musl, source: [vendor.tar.xz, libc], tools: python, libraries: [gomp, libasan.so.8] }';
  const stages = stagesOf(`${target}${toolchain}\npackages: [zlib]\n`, files);
  const { inputs } = stages.get('ready-made-source');
  expect(inputs['layout.sh'].text).toContain("archive source /build/src ''\nplace sources/part-002 /build/part-002\n");
  expect(inputs['env.sh'].text).toContain("MORE_LIBRARIES='libgomp libasan'");
  for (const name of ['ready-made-source', 'zlib', 'sdk-tools']) expect(stages.get(name).tools).toContain('python');
});

test('lock pins each of its downloads', () => {
  const text = 'toolchain: { source: [https://example.org/gcc.tar.xz, "debian-binary:libc6-armhf-cross"] }\n';
  const requests = requestsOfFile(join(folderWith({ 'manifest.yaml': text }), 'manifest.yaml'), []);
  expect(requests.map(({ entry }) => entry)).toEqual([
    'https://example.org/gcc.tar.xz',
    'debian-binary:libc6-armhf-cross',
  ]);
});

test('its C library can be given a version for scanners', () => {
  const packages = 'packages: { ready-made-libraries: { version: "2.31", cpe: "gnu:glibc" } }\n';
  const project = projectOf(manifest('libc: glibc', target + packages), files);
  expect(project.packages.get('ready-made-libraries')).toMatchObject({ release: '2.31', inToolchain: true });
});

test.each(['arm-none-linux-gnueabihf', 'arm-linux-gnueabihf-', 'arm-linux-gcc', 'armv7l-vendor-linux-gnueabi'])(
  'the triple %s suits a hard-float core with glibc',
  (triple) => expect(mistakesOf(manifest(`libc: glibc, triple: ${triple}`), files)).toEqual([]),
);

test.each([
  [manifest('languages: c'), /^manifest.yaml:1:22: .*Say which, such as "libc: glibc"/],
  [manifest('libc: glibc, compiler: clang'), /:1:60: .*its own GCC/],
  [manifest('libc: glibc, triple: aarch64-linux-gnu'), /:1:58: aarch64-linux-gnu is for aarch64, but cortex-a9 is arm/],
  [manifest('libc: glibc, triple: arm-none-eabi'), /no operating system/],
  [manifest('libc: glibc, triple: armeb-linux-gnueabihf'), /"endian: big"/],
  [manifest('libc: glibc, triple: arm-linux-musleabihf'), /"libc: musl"/],
  [manifest('libc: glibc, triple: arm-linux-gnueabihf', 'target: { cpu: arm926ej-s }'), /"float: hard"/],
  [manifest('libc: glibc, triple: /opt/gcc/bin/arm-linux-'), /the start of the compiler's name/],
  [`${target}toolchain: { triple: arm-linux-gnueabihf }`, /:2:22: "triple" is for a ready-made toolchain/],
  [`${target}toolchain: { libc: glibc, source: lost.tar.xz }`, /there is no file "lost.tar.xz"/],
  [`${target}toolchain: { libc: glibc, source: { path: vendor.tar.xz, exclude: doc } }`, /"exclude" is for a folder/],
])('check refuses %s', (text, mistake) => {
  expect(mistakesOf(text, files)).toEqual([expect.stringMatching(mistake)]);
});
