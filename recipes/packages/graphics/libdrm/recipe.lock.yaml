# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libdrm:
    version: 2.4.124-2
    url: https://ftp.debian.org/debian/pool/main/libd/libdrm/libdrm_2.4.124-2.debian.tar.xz
    sha256: 5f593aed87a1814068f8a29ab8b73c78630911a24ed8461d1d0e1c892c4b3c21
    apt: libdrm/trixie
    snapshot: b0aad0a7499c794532c840490a1f2a8fcb063e9a
  debian:libdrm:
    version: 2.4.124-2
    url: https://ftp.debian.org/debian/pool/main/libd/libdrm/libdrm_2.4.124.orig.tar.xz
    sha256: ac36293f61ca4aafaf4b16a2a7afff312aa4f5c37c9fbd797de9e3c0863ca379
    apt: libdrm/trixie
    snapshot: 4c231ef4e652e66bd53bf5dd70c8c41238d3e94d
