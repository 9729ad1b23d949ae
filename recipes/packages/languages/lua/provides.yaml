# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: lauxlib.h lua.h lua.hpp luaconf.h lualib.h
pkg-config: lua lua5.4
libraries: lua
programs: lua
