description: A library that parses command lines
license: MIT
cpe: popt_project:popt
version: '1.19'
source: debian:popt
build: autotools
smoke: LD_PRELOAD=libpopt.so.0 grep -q libpopt /proc/self/maps
