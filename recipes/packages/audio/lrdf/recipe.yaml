description: Reads the RDF descriptions of LADSPA plug-ins
license: GPL-2.0-or-later
version: 0.6.1
source: debian:liblrdf
build: autotools
depends: [ladspa, raptor]
smoke: LD_PRELOAD=liblrdf.so.2 grep -q liblrdf /proc/self/maps
