# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libxml2:
    version: 2.12.7+dfsg+really2.9.14-2.1+deb13u3
    url: https://ftp.debian.org/debian/pool/main/libx/libxml2/libxml2_2.12.7+dfsg+really2.9.14-2.1+deb13u3.debian.tar.xz
    sha256: 3b6d265f482d6a8fbe3c056d2006fb3b563b4a838f7258b388ac5f0b29206921
    apt: libxml2/trixie
    snapshot: 1d87d64579a19726bc00c1dd2d25dc85384d9586
  debian:libxml2:
    version: 2.12.7+dfsg+really2.9.14-2.1+deb13u3
    url: https://ftp.debian.org/debian/pool/main/libx/libxml2/libxml2_2.12.7+dfsg+really2.9.14.orig.tar.xz
    sha256: 4fe913dec8b1ab89d13b489b419a8203176ea39e931eaa0d25b17eafb9c279e9
    apt: libxml2/trixie
    snapshot: b41615e638174b4e36845c68d4b305dd6a6b541f
