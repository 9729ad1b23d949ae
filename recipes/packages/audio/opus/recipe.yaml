description: The Opus audio codec
license: BSD-3-Clause
cpe: opus-codec:opus
version: 1.5.2
source: debian:opus
patches: [debian:opus]
build: autotools
configure-args: [--disable-doc, --disable-extra-programs, --disable-asm, --disable-intrinsics]
when:
  - { if: { float: soft }, configure-args: [--enable-fixed-point] }
probe: { source: probe.c, pkg-config: opus }
