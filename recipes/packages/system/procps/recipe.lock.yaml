# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:procps:
    version: 2:4.0.4-9
    url: https://ftp.debian.org/debian/pool/main/p/procps/procps_4.0.4-9.debian.tar.xz
    sha256: 4821ca009f83b05522bc97ddac82661898938323ef0808416bca7830ce19bd97
    apt: procps/trixie
    snapshot: d0129f2f423db17a6012bf90e17a0f3e1f25274e
  debian:procps:
    version: 2:4.0.4-9
    url: https://ftp.debian.org/debian/pool/main/p/procps/procps_4.0.4.orig.tar.xz
    sha256: 22870d6feb2478adb617ce4f09a787addaf2d260c5a8aa7b17d889a962c5e42e
    apt: procps/trixie
    snapshot: 2b859acd7060e9898ac457dbd26dbebf563cc44b
