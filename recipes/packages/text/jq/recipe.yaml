description: A command-line JSON processor
license: MIT AND dtoa AND ICU
version: 1.7.1
source: debian:jq
patches:
  # Debian's security fixes, and a version number that needs no Git.
  - debian:jq
build: autotools
depends: [oniguruma]
configure-args: [--disable-docs, --disable-valgrind]
# The C libraries declare some of its maths functions only on request.
cppflags: [-D_GNU_SOURCE]
smoke: test "$(echo '["a1", "b", "c3"]' | jq 'map(select(test("[0-9]"))) | length')" = 2
