description: Reads and sets access control lists, as commands and a library
license: GPL-2.0-or-later AND LGPL-2.1-or-later
cpe: acl_project:acl
version: 2.3.2
source: debian:acl
build: autotools
depends: [attr]
smoke: touch /tmp/shared && setfacl -m u::rw,g::r,o::- /tmp/shared && getfacl /tmp/shared | grep -qx other::---
