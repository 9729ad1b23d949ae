description: Manages the kernel's keyrings, as a command and a library
license: GPL-2.0-or-later AND LGPL-2.1-or-later
version: 1.6.3
source: debian:keyutils
build: make
make-args: [NO_ARLIB=1, LIBDIR=/usr/lib, USRLIBDIR=/usr/lib, BUILDFOR=]
env: { MAKE_VARIABLES: CC CXX }
# It would record the day of the build.
steps: { before-build: "sed -i 's/shell date -u/& -d @$(SOURCE_DATE_EPOCH)/' Makefile" }
rootfs: { remove: [/usr/share/keyutils] }
smoke: keyctl 2>&1 | grep -q 'keyctl add .*<type>'
