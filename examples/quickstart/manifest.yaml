name: quickstart

target:
  cpu: cortex-a9
  hardening: full

toolchain:
  compiler: clang
  libc: musl
  languages: [c, c++]

packages:
  busybox:
  dropbear:
  lua:
  zlib:
  sensor:
    description: A C program that links with zlib
    source: { path: ./sensor }
    build: script
    depends: [zlib]
    script: |
      $CC $CFLAGS $LDFLAGS -o sensor sensor.c -lz
      install -D sensor "$DESTDIR/usr/bin/sensor"
  worker:
    description: A C++ program with a thread and an exception
    source: { path: ./worker }
    build: script
    script: |
      $CXX $CXXFLAGS $LDFLAGS -pthread -o worker worker.cpp
      install -D worker "$DESTDIR/usr/bin/worker"

rootfs:
  hostname: quickstart
  overlays: [./overlay]
  formats: [squashfs, jffs2, cpio, tar.bz2]
