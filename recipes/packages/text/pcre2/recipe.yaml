description: Perl-compatible regular expressions, as a library and a grep
license: BSD-3-Clause WITH PCRE2-exception
cpe: pcre:pcre2
version: '10.46'
source: { debian: pcre2, url: https://github.com/PCRE2Project/pcre2/releases/download/pcre2-10.46/pcre2-10.46.tar.gz }
patches:
  # Debian's security fixes.
  - debian:pcre2
build: autotools
# pcre2test is the test suite's driver.
make-args: [bin_PROGRAMS=pcre2grep, noinst_PROGRAMS=]
smoke: test "$(echo 'port=8080' | pcre2grep -o '(?<==)\d+')" = 8080
