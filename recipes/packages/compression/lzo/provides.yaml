# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  lzo/ lzo1.h lzo1a.h lzo1b.h lzo1c.h lzo1f.h lzo1x.h lzo1y.h lzo1z.h lzo2a.h lzo_asm.h lzoconf.h lzodefs.h lzoutil.h
pkg-config: lzo2
libraries: lzo2
