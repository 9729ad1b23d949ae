description: Finds the font that best fits a name
license: HPND-sell-variant AND MIT
cpe: fontconfig_project:fontconfig
version: 2.15.0
source: debian:fontconfig
build: meson
depends: [expat, freetype]
host-depends: [gperf]
configure-args:
  [-Dauto_features=disabled, -Dtools=enabled, -Dadditional-fonts-dirs=no, -Dcache-dir=/usr/lib/fontconfig/cache]
rootfs:
  # With no font, Pango draws no text, and a Gtk program never shows its window.
  needs:
    font:
      from: dejavu
      files:
        - /usr/share/fonts/**/*.?tf
        - /usr/share/fonts/**/*.?TF
        - /usr/share/fonts/**/*.?tc
        - /usr/share/fonts/**/*.otb
        - /usr/share/fonts/**/*.pf?
        - /usr/share/fonts/**/*.pcf*
        - /usr/share/fonts/**/*.bdf
        - /usr/share/fonts/**/*.woff*
  remove: [/usr/share/gettext, /usr/share/xml]
  # A cache depends on the byte order and on the size of a word, so the firmware's own program makes it.
  finish: { script: '$QEMU "$ROOTFS/usr/bin/fc-cache" --system-only --sysroot "$ROOTFS"', tools: [qemu-user] }
smoke: fc-pattern -c sans:bold | grep -q 'weight. 200'
