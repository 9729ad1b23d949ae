description: A library that gives every multi-touch device the same protocol
license: MIT
version: 1.1.7
source: debian:mtdev
build: autotools
smoke: mtdev-test /dev/null 2>&1 | grep -q 'could not grab'
probe: { source: probe.c, pkg-config: mtdev }
