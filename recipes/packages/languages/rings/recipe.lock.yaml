# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-patches:lua-rings:
    version: 1.3.0-4
    url: https://ftp.debian.org/debian/pool/main/l/lua-rings/lua-rings_1.3.0-4.debian.tar.xz
    sha256: 5ea86c318974564e1e052e6e65591bda9605f82df4e55314b1efe20c199637fe
    apt: lua-rings/trixie
    snapshot: be11aba8ebcbff8f6bcb7f28e6f393cc7fac830f
  debian:lua-rings:
    version: 1.3.0-4
    url: https://ftp.debian.org/debian/pool/main/l/lua-rings/lua-rings_1.3.0.orig.tar.gz
    sha256: 18d6df85b7ab9b374d42ca2e09552ad8e4bb774a0a57a5f242c09671c83e931c
    apt: lua-rings/trixie
    snapshot: 6ba287e7864741c8b020f269f19222f6026bff19
