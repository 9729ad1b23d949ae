description: Perl-compatible regular expressions, as a library and a grep
license: BSD-3-Clause WITH PCRE2-exception
version: '10.46'
source:
  url: https://github.com/PCRE2Project/pcre2/releases/download/pcre2-10.46/pcre2-10.46.tar.gz
  file: pcre2_10.46.orig.tar.gz
  sha256: 8d28d7f2c3b970c3a4bf3776bcbb5adfc923183ce74bc8df1ebaad8c1985bd07
  apt: pcre2/trixie
  snapshot: 6858f0eb287c8285f53a038c8a95dc43ba51c653
patches:
  # Debian's security fixes.
  - url: https://security.debian.org/debian-security/pool/updates/main/p/pcre2/pcre2_10.46-1~deb13u3.diff.gz
    sha256: 28734c85365f431a4494c2efe2cdb42ed432673f962e421826f3c3b7aa76c4cf
    apt: pcre2/trixie-security
    snapshot: 205a17397d764e25a8b4e86af9d70263e74eff66
build: autotools
# pcre2test is the test suite's driver.
make-args: [bin_PROGRAMS=pcre2grep, noinst_PROGRAMS=]
smoke: test "$(echo 'port=8080' | pcre2grep -o '(?<==)\d+')" = 8080
