# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:libcap2:
    version: 1:2.75-10+deb13u1
    url: https://ftp.debian.org/debian/pool/main/libc/libcap2/libcap2_2.75-10+deb13u1.debian.tar.xz
    sha256: d375de2f743f112835fc0eef2a9c305c1109371954cf53e109b7f046fe58c1bc
    apt: libcap2/trixie
    snapshot: 6295bbcaf6a5ffad653da306d98370d1e8966ecb
  debian:libcap2:
    version: 1:2.75-10+deb13u1
    url: https://ftp.debian.org/debian/pool/main/libc/libcap2/libcap2_2.75.orig.tar.xz
    sha256: de4e7e064c9ba451d5234dd46e897d7c71c96a9ebf9a0c445bc04f4742d83632
    apt: libcap2/trixie
    snapshot: 1551cef1dd86c56a41c6e5793a79d7a7a9c648fb
