# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:kyua:
    version: 0.13+git20240311+0a43bb8d89e3-3
    url: https://ftp.debian.org/debian/pool/main/k/kyua/kyua_0.13+git20240311+0a43bb8d89e3.orig.tar.xz
    sha256: fced5be4d1d2ad64d7d91f25273b7c093e3939bbe14b1eb949e20161401741e5
    apt: kyua/trixie
    snapshot: b2bdb835c457f9430dd3342cb1ee054607d9daa1
