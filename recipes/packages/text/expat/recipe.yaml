description: A streaming XML parser
license: MIT
version: 2.9.0
source:
  url: https://security.debian.org/debian-security/pool/updates/main/e/expat/expat_2.9.0.orig.tar.gz
  sha256: 6e8ce7b52ebbaa423c59becc7cf1e6875c42e49228c062ac8123c10e700cec27
  apt: expat/trixie-security
  snapshot: 757c277106dfab05e1ad895d31ed63c82b438c04
build: cmake
source-dir: expat
configure-args: [-DEXPAT_BUILD_TESTS=OFF, -DEXPAT_BUILD_EXAMPLES=OFF, -DEXPAT_BUILD_DOCS=OFF]
smoke: echo '<a/>' | xmlwf && echo '<a></b>' | xmlwf | grep -q 'mismatched tag'
