import { installing } from './firmware.js';

const own = {
  ...installing('install -D /build/src/data usr/share/data; ln usr/share/data usr/share/twin'),
  source: { path: 'own' },
  patches: ['fix.patch'],
  license: 'MIT',
};

/** A firmware with downloads, a patched local source, a hard link and an overlay. */
export const files = {
  'own/data': 'old\n',
  'own/COPYING': 'Our terms\n',
  'fix.patch': 'CVE: CVE-2024-1234\n\n--- a/data\n+++ b/data\n@@ -1 +1 @@\n-old\n+new\n',
  'overlay/etc/motd': 'hi\n',
};
export const keys = {
  packages: { busybox: null, zlib: null, own },
  rootfs: { overlays: ['overlay'], formats: ['tar.bz2'] },
};
