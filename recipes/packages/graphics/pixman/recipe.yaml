description: A library for compositing pixels
license: MIT
cpe: pixman:pixman
version: 0.44.0
source: { debian: pixman, url: https://www.cairographics.org/releases/pixman-0.44.0.tar.gz }
build: meson
configure-args: [-Dtests=disabled, -Ddemos=disabled, -Dopenmp=disabled]
when:
  # Its 32-bit ARM and MIPS assembly is in a dialect that only the GNU assembler reads.
  - if: { compiler: clang }
    configure-args: [-Darm-simd=disabled, -Dneon=disabled, -Dmips-dspr2=disabled, -Dloongson-mmi=disabled]
probe: { source: probe.c, pkg-config: pixman-1 }
