# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:wireless-regdb:
    version: 2026.09.03-1~deb13u1
    url: https://ftp.debian.org/debian/pool/main/w/wireless-regdb/wireless-regdb_2026.09.03-1~deb13u1_all.deb
    sha256: a38e446ad81bc015c15d99e17af6c76ad1bafe507d2f28b869cbbbba86f94d55
    apt: wireless-regdb/trixie
    snapshot: fd74a3478e319a96b5c39a3fddfa671c9acccc19
