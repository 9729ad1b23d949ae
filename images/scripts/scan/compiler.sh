#!/bin/sh
# compiler.sh COMPILER ARGUMENT…: compiles, then analyses each source file into /build/scan.
compiler=$1
shift
"$compiler" "$@" || exit
[ -f /build/scan/started ] || exit 0

# Keeps only what changes the meaning of the code. The compiler may be GCC, with flags that clang does not know.
sources='' pending=''
for word; do
  shift
  case $pending:$word in
    keep:*) set -- "$@" "$word" && pending='' ;;
    drop:*) pending='' ;;
    :-E | :-M | :-MM) exit 0 ;;
    :-[DUI] | :-include | :-imacros | :-isystem | :-iquote | :-idirafter) set -- "$@" "$word" && pending=keep ;;
    :-o | :-M[FTQ]) pending=drop ;;
    :-[DUIO]* | :-isystem* | :-iquote* | :-std=* | :-ansi | :-pthread | :-nostdinc* | :-f*signed-char) set -- "$@" "$word" ;;
    :-* | :conftest.*) ;;
    *.c | *.cc | *.cpp | *.cxx | *.C) sources="$sources$word
" ;;
  esac
done
eval "set -- $(cat /stage/scan/flags) \"\$@\""

# The toolchain's own clang, which may have been built from source, or else the host image's.
clang=/opt/embtk/tools/llvm/bin/clang
[ -x "$clang" ] || clang=/usr/lib/llvm-19/bin/clang

printf %s "$sources" | while IFS= read -r source; do
  case $compiler:$source in
    *++:* | *.cc | *.cpp | *.cxx | *.C) language=c++ ;;
    *) language=c ;;
  esac
  # The real compiler's system headers, without its built-in ones, of which clang has its own.
  headers=$("$compiler" -x "$language" -E -v /dev/null 2>&1 | sed -n '/^#include <...>/,/^End of/s/^ //p' |
    grep -Ev '/(gcc/[^/]+/[^/]+|clang/[^/]+)/include(-fixed)?$' | sed 's/^/-isystem/')
  path=$(realpath "$source")
  # A file that is compiled twice with the same flags is analysed once.
  folder=/build/scan/$(printf '%s\n' "$path" "$@" | sha256sum | cut -c 1-32)
  mkdir "$folder" 2>/dev/null || continue
  echo "$path" >"$folder/source"
  # shellcheck disable=SC2086 # One flag to a line, with no spaces.
  "$clang" --analyze --analyzer-output text -fdiagnostics-absolute-paths -fno-color-diagnostics \
    -Wno-everything -nostdlibinc "$@" $headers -x "$language" "$source" -o /dev/null >"$folder/log" 2>&1 ||
    touch "$folder/failed"
done
