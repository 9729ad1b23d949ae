# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:xz-utils:
    version: 5.8.1-1+deb13u2
    url: https://ftp.debian.org/debian/pool/main/x/xz-utils/xz-utils_5.8.1-1+deb13u2.debian.tar.xz
    sha256: 7dfcff43a8035561c4860a4893f7cf9de5e977e79a90aee4d101053e21912cb0
    apt: xz-utils/trixie
    snapshot: 4d9c41375f1fcc5f8ee0f803e8853257e576da7b
  debian:xz-utils:
    version: 5.8.1-1+deb13u2
    url: https://ftp.debian.org/debian/pool/main/x/xz-utils/xz-utils_5.8.1.orig.tar.xz
    sha256: 0b54f79df85912504de0b14aec7971e3f964491af1812d83447005807513cd9e
    apt: xz-utils/trixie
    snapshot: c29df8058b6279bfab2744f3e79b2940229207a3
