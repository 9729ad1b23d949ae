#!/bin/sh
# The result has:
#   commands/       for each run of the compiler, its folder and its words, each with a zero byte after it
#   c, c++          the folders that the compiler searches by itself, without those of its built-in headers
#   files/          the headers of the sysroot, and the sources and headers that the build has made, at their paths
rm /build/commands/started
mv /build/commands "$DESTDIR"
for pair in "c ${CC%% *}" "c++ ${CXX%% *}"; do
  "${pair#* }" -x "${pair%% *}" -E -v /dev/null 2>&1 | sed -n '/^#include <...>/,/^End of/s/^ //p' | xargs -r realpath |
    grep -Ev '/(gcc[^/]*/[^/]+/[^/]+|clang/[^/]+)/include(-fixed)?$' >"$DESTDIR/${pair%% *}" || true
done
mkdir -p "$DESTDIR/files" /build/objects
{
  find -L "$SYSROOT" -type f -path '*/include/*' 2>/dev/null || true
  cat "$DESTDIR/c" "$DESTDIR/c++" | xargs -r -I FOLDER find -L FOLDER -type f
  find /build/src /build/objects ! -type d | sort | comm -23 - /build/own-files | grep -iE '\.(c|cc|cpp|cxx|h|hh|hpp|hxx|inc|inl|def)$' || true
} | sort -u | tar --create --dereference --hard-dereference --ignore-failed-read --files-from=- 2>/dev/null | tar -x -C "$DESTDIR/files"
