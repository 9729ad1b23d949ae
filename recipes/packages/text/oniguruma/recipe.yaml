description: A regular expression library for many encodings
license: BSD-2-Clause
cpe: oniguruma_project:oniguruma
version: 6.9.9
source: debian:libonig
build: cmake
configure-args: [-DBUILD_TEST=OFF, -DINSTALL_DOCUMENTATION=OFF]
probe: { source: probe.c, pkg-config: oniguruma }
