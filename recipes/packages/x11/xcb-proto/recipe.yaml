description: The X protocol in XML, from which libxcb is generated
license: MIT
version: 1.17.0
source: debian-binary:xcb-proto
extra-sources: { generator: debian-binary:python3-xcbgen }
internal: true
compiler: none
script: |
  mkdir -p "$DESTDIR$PREFIX/share/pkgconfig"
  cp -R share/xcb "$DESTDIR$PREFIX/share"
  cp -R /build/generator/lib/python3/dist-packages/xcbgen "$DESTDIR$PREFIX/share/xcb"
  sed 's|^pythondir=.*|pythondir=${xcbincludedir}|' share/pkgconfig/xcb-proto.pc >"$DESTDIR$PREFIX/share/pkgconfig/xcb-proto.pc"
