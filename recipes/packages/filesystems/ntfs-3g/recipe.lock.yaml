# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:ntfs-3g:
    version: 1:2022.10.3-5+deb13u3
    url: https://ftp.debian.org/debian/pool/main/n/ntfs-3g/ntfs-3g_2022.10.3-5+deb13u3.debian.tar.xz
    sha256: 833dadd65ececb5e0f77063214a5af32ae124cb7be8fe83bcc61b664629be80b
    apt: ntfs-3g/trixie
    snapshot: 503515b5fe88d69e1ec36ba4ec48ba03f14b3e8b
  debian:ntfs-3g:
    version: 1:2022.10.3-5+deb13u3
    url: https://ftp.debian.org/debian/pool/main/n/ntfs-3g/ntfs-3g_2022.10.3.orig.tar.gz
    sha256: 8bd7749ea9d8534c9f0664d48b576e90b96d45ec8803c9427f6ffaa2f0dde299
    apt: ntfs-3g/trixie
    snapshot: d7058fb60028f3689b0ac8ec81a8a944ea80a405
