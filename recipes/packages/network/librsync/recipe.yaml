description: Makes and applies the differences between files, as a library and rdiff
license: LGPL-2.1-or-later
cpe: librsync_project:librsync
version: 2.3.4
source: debian:librsync
build: cmake
depends: [popt]
make-args: [rdiff]
smoke: >-
  cd "$(mktemp -d)" && rdiff signature /etc/group sig && rdiff delta sig /etc/passwd delta && rdiff patch /etc/group delta new &&
  cmp new /etc/passwd
