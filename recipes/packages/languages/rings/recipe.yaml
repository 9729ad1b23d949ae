description: Runs Lua code in a state of its own, from Lua
license: MIT
version: 1.3.0
source: debian:lua-rings
patches: [debian:lua-rings]
depends: [lua]
script: |
  series=$(pkg-config --modversion lua | cut -d. -f1,2)
  $CC $CPPFLAGS $CFLAGS $LDFLAGS -fPIC -shared -o rings.so src/rings.c
  install -D -t "$DESTDIR/usr/lib/lua/$series" rings.so
  install -D -m 0644 -t "$DESTDIR/usr/share/lua/$series" src/stable.lua
smoke: >-
  lua -e 'own = 1; local _, seen, sum = require("rings").new():dostring([[require("stable").set("n", ...)
  return own, require("stable").get("n") + 2]], 40); assert(seen == nil and sum == 42)'
