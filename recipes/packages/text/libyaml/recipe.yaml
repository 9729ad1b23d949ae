description: A library that reads and writes YAML
license: MIT
cpe: pyyaml:libyaml
version: 0.2.5
source: debian:libyaml
build: autotools
smoke: LD_PRELOAD=libyaml-0.so.2 grep -q libyaml /proc/self/maps
