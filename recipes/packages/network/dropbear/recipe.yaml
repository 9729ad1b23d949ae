description: A small SSH server and client
license: MIT
homepage: https://matt.ucc.asn.au/dropbear/dropbear.html
version: '2025.89'
source:
  url: https://matt.ucc.asn.au/dropbear/releases/dropbear-2025.89.tar.bz2
  file: dropbear_2025.89.orig.tar.bz2
  sha256: 0d1f7ca711cfc336dc8a85e672cab9cfd8223a02fe2da0a4a7aeb58c9e113634
  apt: dropbear/trixie
  snapshot: 65a32c5de0041e65cf9ab6cc894a64e07ed31e47
patches:
  # Debian's security fixes.
  - url: https://security.debian.org/debian-security/pool/updates/main/d/dropbear/dropbear_2025.89-1~deb13u2.debian.tar.xz
    sha256: d63d11932dbd319a0120b6013c48f1e19714ca61c63d65ce05d8d1cd3ec8b95a
    apt: dropbear/trixie-security
    snapshot: 9bd9c35e4bff7ac339af8ccd92568e75051a8450
    apply: debian/patches/CVE-*/*
options:
  client: { default: true, help: 'Also install the client, as dbclient and ssh.' }
  zlib: { default: false, help: Offer compression. }
# Its configure script is current, so the stage does without the autotools group.
build: make
files: [files]
env:
  MAKE_VARIABLES: CC PROGRAMS
  PROGRAMS: dropbear dropbearkey dropbearconvert scp
# The image keeps no login records.
configure-args: [--disable-lastlog, --disable-utmp, --disable-utmpx, --disable-wtmp, --disable-wtmpx]
# One program under several names is half the size of separate ones.
make-args: [MULTI=1]
steps:
  configure: { file: configure.sh }
  install: { file: install.sh }
when:
  - if: { client: 'true' }
    env: { PROGRAMS: dropbear dropbearkey dropbearconvert scp dbclient }
  - if: { zlib: 'true' }
    depends: [zlib]
  - unless: { zlib: 'true' }
    configure-args: [--disable-zlib]
smoke: dropbearkey -t ed25519 -f /tmp/smoke-key | grep ssh-ed25519 && rm /tmp/smoke-key*
cost: 35
