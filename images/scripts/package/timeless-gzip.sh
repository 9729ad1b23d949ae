#!/bin/sh
# gzip writes its input's time into what it makes, which for a generated file is the time of the build. The stand-in
# takes gzip's own place, since a configure script may record in a program the path at which it finds gzip.
mkdir -p /opt/embtk/gzip
[ -e /opt/embtk/gzip/gzip ] || mv /usr/bin/gzip /opt/embtk/gzip/
cat >/usr/bin/gzip <<'END'
#!/bin/sh
exec /opt/embtk/gzip/gzip --no-name "$@"
END
chmod 755 /usr/bin/gzip
