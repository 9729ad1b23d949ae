#!/bin/sh
# An install rule that forgets $DESTDIR writes into the container, and the file is missing from the image. Only a folder
# that has changed is looked into. pkg-config.sh makes links to the sysroot, and ldconfig and Python keep caches.
unset LD_PRELOAD
began=/build/.install-began
# shellcheck disable=SC2185 # The second find reads its folders.
find / -xdev \( -path /build -o -path "$DESTDIR" -o -path /stage -o -path /tmp -o -path /var/tmp -o -path /var/cache -o -path /opt/embtk \
  -o -path /dev -o -path /proc -o -path /sys -o -path '/usr/lib/llvm-*' -o -path /usr/lib/gcc -o -path /usr/share/doc \
  -o -name __pycache__ \) -prune -o -type d -cnewer "$began" -print0 |
  find -files0-from - -mindepth 1 -maxdepth 1 ! -type d -cnewer "$began" ! -lname '/opt/embtk/*' ! -path /etc/ld.so.cache 2>/dev/null |
  sort | head -n 10 >/build/strays
[ -s /build/strays ] || exit 0
sed 's/^/installed in the container: /' /build/strays >&2
echo "error: the package installs $(head -n 1 /build/strays) into the container, so the image would lack it. Put \$DESTDIR before" \
  'the path. If only the build needs the file, make it in "steps: { before-build: … }", or under /tmp.' >&2
exit 1
