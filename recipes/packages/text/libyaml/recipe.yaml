description: A library that reads and writes YAML
license: MIT
cpe: pyyaml:libyaml
version: 0.2.5
source: debian:libyaml
build: autotools
probe: { source: probe.c, pkg-config: yaml-0.1 }
