# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:opus:
    version: 1.5.2-2
    url: https://ftp.debian.org/debian/pool/main/o/opus/opus_1.5.2-2.debian.tar.xz
    sha256: 03408f5bbd128564b513ff884b1ddcb3b3ce6ddf0bb0ebe6c4bf46b522b5e78b
    apt: opus/trixie
    snapshot: 92b11b28f8a58b0c813d2c327c40f0a0268ade4a
  debian:opus:
    version: 1.5.2-2
    url: https://ftp.debian.org/debian/pool/main/o/opus/opus_1.5.2.orig.tar.gz
    sha256: 65c1d2f78b9f2fb20082c38cbe47c951ad5839345876e46941612ee87f9a7ce1
    apt: opus/trixie
    snapshot: 2aa62fdc741af1cffc955bcb1e174f8a44baa659
