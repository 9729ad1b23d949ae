description: A command-line JSON processor
license: MIT AND dtoa AND ICU
cpe: jqlang:jq
version: 1.7.1
versions:
  1.7.1:
    source: debian:jq
    patches:
      # Debian's security fixes, and a version number that needs no Git.
      - debian:jq
  '1.6':
    source:
      url: https://ftp.debian.org/debian/pool/main/j/jq/jq_1.6.orig.tar.gz
      sha256: 3ba940b97571c866923f0409678033d33b5a98758dfc174fad8397ed908bc4d9
      apt: jq/bookworm
      snapshot: 2fdbf962ec939eafb2c37427adcd7fab94293cd4
    patches:
      # Debian's security fixes, and a version number that needs no Git.
      - url: https://ftp.debian.org/debian/pool/main/j/jq/jq_1.6-2.1+deb12u2.debian.tar.xz
        sha256: 88498e8c917c09ddee251544b0525051551e6a0552c862625696a3e83469ae66
        apt: jq/bookworm
        snapshot: 74ad5ffb03b4993b05de37e8bd75f704274aa3c6
        apply: debian/patches/series
    outdated: gets no more security fixes here
build: autotools
depends: [oniguruma]
configure-args: [--disable-docs, --disable-valgrind]
# The C libraries declare some of its maths functions only on request.
cppflags: [-D_GNU_SOURCE]
smoke: test "$(echo '["a1", "b", "c3"]' | jq 'map(select(test("[0-9]"))) | length')" = 2
