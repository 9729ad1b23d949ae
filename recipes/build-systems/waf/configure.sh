#!/bin/sh
if [ ! -f waf ]; then
  echo "error: the source has no waf script. Correct \"source-dir\", or copy one in with steps.before-configure." >&2
  exit 1
fi

# Before 2.0.26, waf uses one function of a module that Python 3.12 removed.
mkdir -p /build/python
echo 'from types import ModuleType as new_module' >/build/python/imp.py

# Left alone, waf picks lib or lib64 from the container's own folders.
eval "set -- $CONFIGURE_ARGS"
# Only a project that loads waf's gnu_dirs tool has these options.
if [ "$KIND" = target ] && python3 ./waf --help 2>/dev/null | grep -q -e --sharedstatedir; then
  set -- --sysconfdir=/etc --localstatedir=/var --sharedstatedir=/var/lib "$@"
fi
python3 ./waf configure --prefix="$PREFIX" --libdir="$PREFIX/lib" "$@"
