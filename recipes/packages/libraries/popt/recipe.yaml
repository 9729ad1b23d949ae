description: A library that parses command lines
license: MIT
cpe: popt_project:popt
version: '1.19'
source: debian:popt
build: autotools
probe: { source: probe.c, pkg-config: popt }
