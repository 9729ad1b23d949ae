# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:logrotate:
    version: 3.22.0-1
    url: https://ftp.debian.org/debian/pool/main/l/logrotate/logrotate_3.22.0-1.debian.tar.xz
    sha256: 9751c549d1a4e3366d8db98d400233b9a9aecb7e89205e8c47bdd0db478e2974
    apt: logrotate/trixie
    snapshot: 02ae703256a84fb435b416598962da070a7b33b9
  debian:logrotate:
    version: 3.22.0-1
    url: https://ftp.debian.org/debian/pool/main/l/logrotate/logrotate_3.22.0.orig.tar.gz
    sha256: 93154424e73094d923a54de0d358007457282df7e14ee999a7c10d153e2c347e
    apt: logrotate/trixie
    snapshot: a43045c6705a7454f890a0046358a059727703b0
