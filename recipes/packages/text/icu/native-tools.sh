#!/bin/sh
# A cross build packs ICU's data with the tools of a native one, which it reads from that one's build folder.
mkdir /build/native
cd /build/native || exit
env -i PATH=/usr/bin CFLAGS=-O0 CXXFLAGS=-O0 sh -ec \
  "$WORK_DIR/configure --disable-tests --disable-samples --disable-extras --disable-icuio; make -j $JOBS DATASUBDIR="
