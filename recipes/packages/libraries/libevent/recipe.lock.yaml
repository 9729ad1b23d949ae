# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:libevent:
    version: 2.1.13-stable-1~deb13u1
    url: https://ftp.debian.org/debian/pool/main/libe/libevent/libevent_2.1.13-stable.orig.tar.gz
    sha256: f7e9383b8c0baa81b687e5b5eecc01beefaf1b19b64151d95ed61647fe7a315c
    apt: libevent/trixie
    snapshot: ac35a228380d7a087727b53c4f18f5491097455e
