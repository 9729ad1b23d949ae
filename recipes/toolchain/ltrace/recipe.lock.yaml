# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:ltrace:
    version: 0.7.91~git20230705.8eabf68-4
    url: https://ftp.debian.org/debian/pool/main/l/ltrace/ltrace_0.7.91~git20230705.8eabf68-4.debian.tar.xz
    sha256: 156ce0f3b07eeed72aec1632891cc90a941c2798174862b08950650165cdbfbb
    apt: ltrace/trixie
    snapshot: f9fc69719ac4f0bd396eaddd36673f27736f06e8
  debian:ltrace:
    version: 0.7.91~git20230705.8eabf68-4
    url: https://ftp.debian.org/debian/pool/main/l/ltrace/ltrace_0.7.91~git20230705.8eabf68.orig.tar.xz
    sha256: da0317b2e6951a035fa606a89e82dc5f99623b6a30ef71bc08c5d23bf00b9ef1
    apt: ltrace/trixie
    snapshot: fedc781548f59ecabbfea1727c29e92733b81075
