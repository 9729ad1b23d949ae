description: A small scripting language, as an interpreter and a library
license: MIT
cpe: lua:lua
version: '5.4'
versions:
  '5.3':
    source: { debian: lua5.3, url: https://www.lua.org/ftp/lua-5.3.6.tar.gz }
    cppflags: [-DLUA_COMPAT_5_2]
  '5.4':
    source: { debian: lua5.4, url: https://www.lua.org/ftp/lua-5.4.7.tar.gz }
    cppflags: [-DLUA_COMPAT_5_3]
options:
  luac: { default: false, help: Also install the bytecode compiler. }
build: make
source-dir: src
# Lua's own Makefile cannot make a shared library.
files: [files]
make-args: [-f, /build/files/lua.mk, 'WITH_LUAC=${{ luac }}']
steps:
  # Modules are looked for under this folder.
  before-build: sed -i "s|\"/usr/local/\"|\"$PREFIX/\"|" luaconf.h
smoke: lua -e 'assert(_VERSION == "Lua ${{ version }}" and math.sqrt(2 ^ 10) == 32 and not pcall(error))'
buildroot: { file: buildroot.yaml }
