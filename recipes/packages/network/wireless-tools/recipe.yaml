description: The old Wi-Fi commands, such as iwconfig, for drivers that iw cannot reach
license: GPL-2.0-only
version: 30~pre9
source: debian:wireless-tools
build: make
steps:
  build: make -j "$JOBS" CC="$CC" AR="$AR" RANLIB="$RANLIB" CFLAGS="$CPPFLAGS $CFLAGS -I." iwmulticall
  install: make install-iwmulticall CC="$CC" PREFIX="$DESTDIR/usr"
smoke: iwconfig lo 2>&1 | grep -q 'no wireless extensions'
