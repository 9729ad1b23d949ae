#!/bin/sh
# compile.sh COMPILER ARGUMENT…: takes an object from an earlier stage if it was made by the same command from the same
# files, and otherwise compiles it. Beside each object, OBJECT.sums has the hashes of that command and those files.
set -eu
compiler=$1
shift

# The flags that all folders of a project have in common are those of its precompiled headers.
object='' source='' common='' previous=''
for word; do
  case $previous:$word in
    -o:*) object=$word ;;
    -c:*) source=$word ;;
    -M[FT]:* | *:-M* | *:-[oc] | *:-I*/lib/* | *:-I*/lld/*) ;;
    *) common="$common $word" ;;
  esac
  previous=$word
done

printf '%s\n' "$compiler" "$@" >"$object.command"
kept=/opt/embtk/host/llvm-objects/$object
if [ -f "$kept.sums" ] && sha256sum --check --status "$kept.sums" 2>/dev/null; then
  cp "$kept" "$kept.sums" "${object%/*}"
  echo "$object: $source" >"$object.d"
  exit
fi

# Most of the time would go into reading the same headers again. A precompiled set more than halves it.
case ${source#/build/src/} in
  llvm/lib/Analysis/* | llvm/lib/Transforms/* | llvm/lib/Passes/*) headers=passes ;;
  llvm/lib/CodeGenTypes/* | llvm/lib/Target/*/MCTargetDesc/* | llvm/lib/Target/*/TargetInfo/*) headers=support ;;
  llvm/lib/CodeGen/* | llvm/lib/Target/*) headers=machine ;;
  llvm/lib/IR/* | llvm/lib/Bitcode/* | llvm/lib/LTO/* | llvm/lib/Linker/* | llvm/lib/Frontend/*) headers=ir ;;
  llvm/lib/Support/* | llvm/lib/Demangle/* | llvm/lib/TableGen/* | */utils/*) headers='' ;;
  clang/lib/Sema/* | clang/lib/Parse/* | clang/lib/Serialization/*) headers=semantics ;;
  clang/lib/CodeGen/*) headers=lowering ;;
  clang/lib/StaticAnalyzer/*) headers=analyser ;;
  clang/lib/AST*/* | clang/lib/Analysis/* | clang/lib/Frontend/* | clang/lib/Index/* | clang/lib/ExtractAPI/*) headers=syntax ;;
  clang/lib/Driver/*) headers=driver ;;
  llvm/lib/* | clang/lib/* | lld/*) headers=support ;;
  *) headers='' ;;
esac

with_headers() {
  set -f
  precompiled=/build/$headers-$(echo "$common" | sha256sum | cut -c 1-16).pch
  # shellcheck disable=SC2086 # The flags are several words.
  (flock 9 && { [ -f "$precompiled" ] ||
    "$compiler" $common -fpch-instantiate-templates -x c++-header "$FILES/headers/$headers.h" -o "$precompiled"; }
  ) 9>"$precompiled.lock" && "$compiler" -include-pch "$precompiled" "$@"
}

# A few files have names that clash with headers that they do not ask for.
if [ -z "$headers" ] || ! with_headers "$@" 2>/dev/null; then
  [ -z "$headers" ] || echo "${source##*/} is compiled without $headers.h"
  "$compiler" "$@"
fi
{
  echo "$object.command"
  tr -s '\\ ' '\n' <"$object.d" | grep -v -e ':$' -e '\.pch$' -e '^$'
} | xargs -d '\n' sha256sum >"$object.sums"
