description: The C library and the runtime libraries of the ready-made toolchain
internal: true
compiler: none
depends: ready-made-gcc
host-depends: ready-made-source
build: script
script: cp -a /opt/embtk/host/ready-made/sysroot/. "$DESTDIR"
rootfs:
  remove: [/usr/lib/gconv, /usr/lib/*.spec, /usr/lib/*-gdb.py]
cost: 5
