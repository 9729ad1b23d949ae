# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:python-idna:
    version: 3.10-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/p/python-idna/python-idna_3.10-1+deb13u1.debian.tar.xz
    sha256: 90f8226b18d1c3bcb04f7a3001071c10c293f047146b87b3ce133d49848630f5
    apt: python-idna/trixie
    snapshot: 0b14799966867aa4cb3d80e52be2639d174da835
  debian:python-idna:
    version: 3.10-1+deb13u1
    url: https://ftp.debian.org/debian/pool/main/p/python-idna/python-idna_3.10.orig.tar.xz
    sha256: 03af80a86108713070c5b404a22864a5164d7f693c7f7504c2dc839533a184ad
    apt: python-idna/trixie
    snapshot: fb47f75d124a8141fa1964e3381a40d86d747676
