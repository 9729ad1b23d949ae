# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:ladspa-sdk:
    version: 1.17-1
    url: https://ftp.debian.org/debian/pool/main/l/ladspa-sdk/ladspa-sdk_1.17.orig.tar.gz
    sha256: d9d596171d93f9c226fcdb7e27c6f917422ac487efe2c05e0a18094df4268061
    apt: ladspa-sdk/trixie
    snapshot: 2aef62eb286f33d1bf62df2ea72cbf8d915bfeeb
