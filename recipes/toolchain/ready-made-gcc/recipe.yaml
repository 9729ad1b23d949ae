description: The compiler and binary tools of the ready-made toolchain, with their drivers
internal: true
kind: tools
compiler: none
host-depends: ready-made-source
build: script
script: |
  mkdir -p "$DESTDIR/opt/embtk"
  mv /opt/embtk/host/ready-made/tools "$DESTDIR$PREFIX"
cost: 5
