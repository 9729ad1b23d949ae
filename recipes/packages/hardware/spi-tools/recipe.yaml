description: Sets up SPI devices and exchanges data with them
license: GPL-2.0-only
version: 0.8.4
source: debian:spi-tools
patches: [debian:spi-tools]
build: autotools
smoke: spi-config -d /dev/null -q 2>&1 | grep -q SPI_IOC_RD_MODE
