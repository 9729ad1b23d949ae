# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:smartmontools:
    version: 7.4-3
    url: https://ftp.debian.org/debian/pool/main/s/smartmontools/smartmontools_7.4-3.debian.tar.xz
    sha256: 5cb1450dad00bde6423faf79343a88a675b2168d354f912ba39850c67eb235c9
    apt: smartmontools/trixie
    snapshot: 1044a1e58af3f0f47408d1a70a57bba1ac56b310
  debian:smartmontools:
    version: 7.4-3
    url: https://ftp.debian.org/debian/pool/main/s/smartmontools/smartmontools_7.4.orig.tar.xz
    sha256: 0b509b802d7c34aa1d3ceba21bf57169fddcc76badff33655dbc5d09f48e3e56
    apt: smartmontools/trixie
    snapshot: 625a79f2e8a4e544eeff427c20d3341d07cc7a44
