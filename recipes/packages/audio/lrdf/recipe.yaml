description: Reads the RDF descriptions of LADSPA plug-ins
license: GPL-2.0-or-later
version: 0.6.1
source: debian:liblrdf
build: autotools
depends: [ladspa, raptor]
probe: { source: probe.c, pkg-config: lrdf }
