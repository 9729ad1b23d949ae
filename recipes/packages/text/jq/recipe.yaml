description: A command-line JSON processor
license: MIT AND dtoa AND ICU
version: 1.7.1
source:
  url: https://security.debian.org/debian-security/pool/updates/main/j/jq/jq_1.7.1.orig.tar.gz
  sha256: fc75b1824aba7a954ef0886371d951c3bf4b6e0a921d1aefc553f309702d6ed1
  apt: jq/trixie-security
  snapshot: b84066c8abfda37b1eff2d4f9bc2187951e281e2
patches:
  # Debian's security fixes, and a version number that needs no Git.
  - url: https://security.debian.org/debian-security/pool/updates/main/j/jq/jq_1.7.1-6+deb13u4.debian.tar.xz
    sha256: 212a072699dfaaff63406ce9f846827ba00b048726f1c644d159cffb1008b067
    apt: jq/trixie-security
    snapshot: 87eca0e72d5002a02196d5568d58c6c76d3d64d0
    apply: debian/patches/series
build: autotools
depends: [oniguruma]
configure-args: [--disable-docs, --disable-valgrind]
# The C libraries declare some of its maths functions only on request.
cppflags: [-D_GNU_SOURCE]
smoke: test "$(echo '["a1", "b", "c3"]' | jq 'map(select(test("[0-9]"))) | length')" = 2
