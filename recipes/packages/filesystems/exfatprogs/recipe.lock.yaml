# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:exfatprogs:
    version: 1.2.9-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/e/exfatprogs/exfatprogs_1.2.9-1+deb13u1.debian.tar.xz
    sha256: ad75dfb061804fabe98e7b32cb83d9985a606ab5c5c308939ffc5028316e2c19
    apt: exfatprogs/trixie
    snapshot: 5908697a3c642ba5e13d9d9c497826a573354dbf
  debian:exfatprogs:
    version: 1.2.9-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/e/exfatprogs/exfatprogs_1.2.9.orig.tar.xz
    sha256: d9a42197c6ff9e6a8e923789413008e317415cf7a4ab85c486c5ffcaf49ca175
    apt: exfatprogs/trixie
    snapshot: 9d8c6ce7f8768bb6e7dc393b4261a314b3ffc8dd
