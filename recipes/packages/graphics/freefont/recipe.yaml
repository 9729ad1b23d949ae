description: The GNU FreeFont family, with a serif, a sans and a fixed-width face
license: GPL-3.0-or-later WITH Font-exception-2.0
version: 20211204+svn4273
source: debian-binary:fonts-freefont-ttf
compiler: none
script: install -D -m 0644 -t "$DESTDIR/usr/share/fonts/freefont" share/fonts/truetype/freefont/*.ttf
smoke: head -c 400 /usr/share/fonts/freefont/FreeSans.ttf | grep -q glyf
