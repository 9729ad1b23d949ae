description: Reads and writes RDF as Turtle and N-Triples
license: ISC
version: 0.30.16
source: debian:serd/bookworm
build: meson
configure-args: [-Dauto_features=disabled, -Dtools=enabled]
smoke: echo '<a:b> <a:c> 42 .' | serdi - | grep -q 'XMLSchema#integer'
