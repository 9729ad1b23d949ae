description: A streaming XML parser
license: MIT
version: 2.9.0
source: debian:expat
build: cmake
source-dir: expat
configure-args: [-DEXPAT_BUILD_TESTS=OFF, -DEXPAT_BUILD_EXAMPLES=OFF, -DEXPAT_BUILD_DOCS=OFF]
smoke: echo '<a/>' | xmlwf && echo '<a></b>' | xmlwf | grep -q 'mismatched tag'
