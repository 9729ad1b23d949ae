# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:pcre2:
    version: 10.46-1~deb13u3
    url: https://ftp.debian.org/debian/pool/main/p/pcre2/pcre2_10.46-1~deb13u3.diff.gz
    sha256: 28734c85365f431a4494c2efe2cdb42ed432673f962e421826f3c3b7aa76c4cf
    apt: pcre2/trixie
    snapshot: 205a17397d764e25a8b4e86af9d70263e74eff66
  debian:pcre2:
    version: 10.46-1~deb13u3
    url: https://ftp.debian.org/debian/pool/main/p/pcre2/pcre2_10.46.orig.tar.gz
    sha256: 8d28d7f2c3b970c3a4bf3776bcbb5adfc923183ce74bc8df1ebaad8c1985bd07
    apt: pcre2/trixie
    snapshot: 6858f0eb287c8285f53a038c8a95dc43ba51c653
