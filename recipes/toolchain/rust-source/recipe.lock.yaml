# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:rust-src/trixie-backports:
    version: 1.99.1+dfsg1-1~bpo13+1
    url: https://ftp.debian.org/debian/pool/main/r/rustc/rust-src_1.99.1+dfsg1-1~bpo13+1_all.deb
    sha256: 60d48e00c1b7de98b1ee0a0073184370d5871dc94e02aa3adcc7cb5114b8e7ac
    apt: rust-src/trixie-backports
    snapshot: a673c82e9dabd7dcf0d49f0c7d6904e242092cb6
  debian-patches:rustc:
    version: 1.85.1+dfsg1-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/r/rustc/rustc_1.85.1+dfsg1-1+deb13u1.debian.tar.xz
    sha256: 5cd897ba67287ea3d58c2c8f5be6c90c0a3ad7cd890f55e16c595a92a4db352f
    apt: rustc/trixie
    snapshot: 5e5ec2dd701391df3d532c0b65b6a9e452f8d7c1
  debian:rustc:
    version: 1.85.1+dfsg1-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/r/rustc/rustc_1.85.1+dfsg1.orig.tar.xz
    sha256: 97153151aeee78416f595a4200b17c3713d271960f3bad91a44f2afaf0bb7799
    apt: rustc/trixie
    snapshot: 58d263f19818a7e256cf2cee3c00b7e2edbf5948
