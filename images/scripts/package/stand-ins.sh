#!/bin/sh
# Puts the scripts of /stage/stand-ins first on the PATH, in place of the container's programs of the same names.
mkdir -p /opt/embtk/stand-ins
cd /opt/embtk/stand-ins || exit
for script in /stage/stand-ins/*.sh; do
  name=${script##*/}
  install "$script" "${name%.sh}"
done
if [ -e binary-tool ]; then
  for tool in ar ld nm objcopy objdump ranlib size strip; do ln binary-tool "$tool"; done
fi
