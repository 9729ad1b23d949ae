description: Folders, links and file attributes for Lua
license: MIT
version: 1.8.0
source: debian:lua-filesystem
depends: [lua]
script: |
  $CC $CPPFLAGS $CFLAGS $LDFLAGS -fPIC -shared -o lfs.so src/lfs.c
  install -D -t "$DESTDIR/usr/lib/lua/$(pkg-config --modversion lua | cut -d. -f1,2)" lfs.so
smoke: lua -e 'assert(require("lfs").attributes("/etc", "mode") == "directory")'
