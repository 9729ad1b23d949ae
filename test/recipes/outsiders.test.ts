// Projects that the catalogue has no recipe for, and that the build systems must handle with no help.
import { inFirmware, manifestWith } from '../support/recipes.js';

const projects = [
  {
    build: 'autotools',
    library: 'libyaml-0.so.2',
    source: {
      file: 'libyaml_0.2.5.orig.tar.gz',
      sha256: 'fa240dbf262be053f3898006d502d514936c818e422afdcf33921c63bed9bf2e',
      apt: 'libyaml/trixie',
      snapshot: 'db474288fde305468602e051d963c6936ef5a9ae',
    },
  },
  {
    build: 'cmake',
    library: 'libjson-c.so.5',
    source: {
      file: 'json-c_0.18+ds.orig.tar.xz',
      sha256: 'f6439962c9622c1f9f4746d5b3daf5e0800c335281b048fab00159f2a29d7daa',
      apt: 'json-c/trixie',
      snapshot: '769430f202a3f62d155539d400fe535af244dd92',
    },
  },
  {
    build: 'meson',
    library: 'libINIReader.so.0',
    source: {
      file: 'libinih_59.orig.tar.gz',
      sha256: '062279922805f5e9a369551a08d5ddb506140fe50774183ffdbb7c22bb97e3f4',
      apt: 'libinih/trixie',
      snapshot: '40a2b553dcf49f2b045e000e303739bc6490f6dc',
    },
  },
];

test.each(projects)(
  '$library builds from a source and "build: $build", and loads',
  async ({ source, build, library }) => {
    const manifest = manifestWith({ busybox: {}, outsider: { source, build } }, {}, { rootfs: {} });
    expect(await inFirmware(manifest, `LD_PRELOAD=${library} cat /proc/self/maps`)).toContain(`/usr/lib/${library}`);
  },
);
