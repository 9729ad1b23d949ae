# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:opensbi:
    version: 1.6-1
    url: https://ftp.debian.org/debian/pool/main/o/opensbi/opensbi_1.6.orig.tar.gz
    sha256: d11702103f177a2914e94eec57ce5ed820296d874f6b6525c4482e55d71a3667
    apt: opensbi/trixie
    snapshot: 7768b395ffb2cbddab612b0e92abb8fed6179702
