# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:btrfs-progs:
    version: 6.14-1
    url: https://ftp.debian.org/debian/pool/main/b/btrfs-progs/btrfs-progs_6.14.orig.tar.gz
    sha256: 5a85b791f0f32a4994e864ac4cb7abccce08e56db3010a1855ad0edeebc70b4c
    apt: btrfs-progs/trixie
    snapshot: 1aa34906b78aedbb505d9f63ba769c059a92dc73
