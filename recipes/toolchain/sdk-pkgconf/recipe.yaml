description: The host image's pkgconf, so that the SDK's pkg-config needs nothing of the user's machine
license: ISC
internal: true
kind: tools
compiler: none
build: script
script: install -D /usr/bin/pkgconf "$DESTDIR$PREFIX/libexec/pkgconf"
cost: 1
