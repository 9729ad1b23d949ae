description: Reads and sets U-Boot's environment, with fw_printenv and fw_setenv
license: LGPL-2.1-or-later
version: 0.3.5
source: debian:libubootenv
build: cmake
depends: [libyaml, zlib]
smoke: >-
  cd "$(mktemp -d)" && truncate -s 8K env && echo "$PWD/env 0 0x2000" >config && echo a=1 >default &&
  fw_setenv -c config -f default slot b && fw_printenv -c config slot | grep -qx slot=b
