#!/bin/sh
# Stands in for strip, objcopy and the like, which Makefiles and "install -s" call by their bare names. The first
# binary among the arguments decides between the target's tool and the container's.
tool=${0##*/} previous=''
for argument; do
  if [ "$previous" != -o ] && [ -f "$argument" ]; then
    case $(/usr/bin/readelf -h -- "$argument" 2>/dev/null) in
      *X86-64*) break ;;
      *Machine:*) exec "$TARGET-$tool" "$@" ;;
    esac
  fi
  previous=$argument
done
exec "/usr/bin/$tool" "$@"
