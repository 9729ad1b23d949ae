# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:pyyaml:
    version: 6.0.2-1
    url: https://ftp.debian.org/debian/pool/main/p/pyyaml/pyyaml_6.0.2.orig.tar.gz
    sha256: d584d9ec91ad65861cc08d42e834324ef890a082e591037abe114850ff7bbc3e
    apt: pyyaml/trixie
    snapshot: 28ff04429be8b54e1e73a7349b5e36034295cf5e
