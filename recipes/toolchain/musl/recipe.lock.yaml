# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:musl:
    version: 1.2.5-3.1~deb13u1
    url: https://ftp.debian.org/debian/pool/main/m/musl/musl_1.2.5-3.1~deb13u1.debian.tar.xz
    sha256: 46fdfb271edc2f035d8d4063ff2e299734409693e781e69e4b77e0a9a495072e
    apt: musl/trixie
    snapshot: bbd444e005188fe6c44e5a72f7ad26afe1ba36de
  debian:musl:
    version: 1.2.5-3.1~deb13u1
    url: https://ftp.debian.org/debian/pool/main/m/musl/musl_1.2.5.orig.tar.gz
    sha256: a9a118bbe84d8764da0ea0d28b3ab3fae8477fc7e4085d90102b8596fc7c75e4
    apt: musl/trixie
    snapshot: 36210d3423172a40ddcf83c762207c5f760b60a6
