description: The DejaVu fonts
license: Bitstream-Vera
version: '2.37'
source: debian-binary:fonts-dejavu-core
extra-sources: { mono: debian-binary:fonts-dejavu-mono }
compiler: none
script: install -D -m 0644 -t "$DESTDIR/usr/share/fonts/dejavu" $(find . /build/mono -name '*.ttf')
smoke: head -c 400 /usr/share/fonts/dejavu/DejaVuSans.ttf | grep -q glyf && test -s /usr/share/fonts/dejavu/DejaVuSansMono.ttf
