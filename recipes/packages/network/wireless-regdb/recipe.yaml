description: The radio channels and powers that each country allows, for the kernel
license: ISC
version: '2026.09.03'
source: debian-binary:wireless-regdb
compiler: none
# The kernel trusts the signature of the database's own maintainer, and not Debian's.
script: |
  for name in regulatory.db regulatory.db.p7s; do
    install -D -m 0644 "$(find . -name "$name-upstream")" "$DESTDIR/lib/firmware/$name"
  done
smoke: test "$(head -c 4 /lib/firmware/regulatory.db)" = RGDB && grep -q wens /lib/firmware/regulatory.db.p7s
