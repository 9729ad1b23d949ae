description: Sends, shows and logs frames on a CAN bus
license: GPL-2.0-only OR BSD-3-Clause
version: '2023.03'
source: debian:can-utils
patches: [debian:can-utils]
build: cmake
smoke: echo '(1.000000) can0 123#DEADBEEF' | log2long | grep -q '123 .* DE AD BE EF'
