description: Reads and sets the registers of eMMC and SD cards
license: GPL-2.0-only
version: 0+git20220624.d7b343fd
source: debian:mmc-utils/bookworm
patches: [debian:mmc-utils/bookworm]
build: make
smoke: mmc extcsd read /dev/null 2>&1 | grep -q 'Could not read EXT_CSD'
