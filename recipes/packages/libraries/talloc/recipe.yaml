description: Samba's allocator of memory in trees
license: LGPL-3.0-or-later
# Debian has it only inside Samba, whose version this is.
version: 4.22.11
source: debian:samba
patches: [debian:samba]
source-dir: lib/talloc
internal: true
script: { file: build.sh }
