#!/bin/sh
eval "set -- $(cat /build/linux/make-args) $MAKE_ARGS $INSTALL_ARGS"
# The lists of all modules are made in the root filesystem.
make -C /build/linux M="$PWD" "$@" modules_install INSTALL_MOD_PATH="$DESTDIR" INSTALL_MOD_STRIP=1 DEPMOD=true
if [ -s Module.symvers ]; then
  install -D -m 0644 Module.symvers "$DESTDIR/usr/include/linux-modules/$(sha256sum <Module.symvers | cut -c 1-16).symvers"
fi
