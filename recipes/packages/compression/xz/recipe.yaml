description: The xz compressor, and liblzma
license: 0BSD
cpe: tukaani:xz
version: 5.8.1
source: debian:xz-utils
patches: [debian:xz-utils]
build: cmake
configure-args: [-DXZ_NLS=OFF, -DXZ_DOC=OFF, -DXZ_TOOL_SCRIPTS=OFF, -DXZ_TOOL_XZDEC=OFF, -DXZ_TOOL_LZMADEC=OFF]
smoke: test "$(echo squeezed | xz -1 | busybox xzcat)" = squeezed
