description: A small SSH server and client
license: MIT
homepage: https://matt.ucc.asn.au/dropbear/dropbear.html
cpe: dropbear_ssh_project:dropbear_ssh
version: '2026.94'
versions:
  # Debian 14's. The releases since Debian 13's close several holes that have no CVE, and no patch in Debian 13.
  '2026.94':
    source: { debian: dropbear/forky, url: https://matt.ucc.asn.au/dropbear/releases/dropbear-2026.94.tar.bz2 }
    patches:
      # Only Debian 13 has this fix yet. Its second patch is part of this release.
      - url: https://security.debian.org/debian-security/pool/updates/main/d/dropbear/dropbear_2025.89-1~deb13u2.debian.tar.xz
        sha256: d63d11932dbd319a0120b6013c48f1e19714ca61c63d65ce05d8d1cd3ec8b95a
        apt: dropbear/trixie-security
        snapshot: 9bd9c35e4bff7ac339af8ccd92568e75051a8450
        apply: debian/patches/CVE-2026-146431/0[134]-*
    # Debian calls its fix partial, since its package uses the system's libtomcrypt. This builds the patched copy.
    fixed-cves: [CVE-2026-146431]
  '2025.89':
    source: { debian: dropbear, url: https://matt.ucc.asn.au/dropbear/releases/dropbear-2025.89.tar.bz2 }
    patches:
      # Debian's security fixes.
      - { debian: dropbear, apply: debian/patches/CVE-*/* }
    outdated: lacks the security fixes of later releases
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
rootfs:
  # OpenSSH may take the place of its ssh and scp.
  links-give-way: true
  persist: [/etc/dropbear]
smoke: dropbearkey -t ed25519 -f /tmp/smoke-key | grep ssh-ed25519 && rm /tmp/smoke-key*
cost: 35
buildroot: { file: buildroot.yaml }
