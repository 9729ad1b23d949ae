# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:fftw3:
    version: 3.3.10-2
    url: https://ftp.debian.org/debian/pool/main/f/fftw3/fftw3_3.3.10-2.debian.tar.xz
    sha256: 369066d9b28af25ac779ad23cce78be8dad3896bcbeb80de30d3d36b7a94fd67
    apt: fftw3/trixie
    snapshot: 96dd18b2a2c9f4e6448be1763a4c50b5b695cf76
  debian:fftw3:
    version: 3.3.10-2
    url: https://ftp.debian.org/debian/pool/main/f/fftw3/fftw3_3.3.10.orig.tar.gz
    sha256: 56c932549852cddcfafdab3820b0200c7742675be92179e59e6215b340e26467
    apt: fftw3/trixie
    snapshot: 6abe7321c8c35ef52e56e299e66a9b967baf148a
