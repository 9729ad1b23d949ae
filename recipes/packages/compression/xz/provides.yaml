# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: lzma.h lzma/
pkg-config: liblzma
libraries: lzma
programs: lzcat lzma lzmainfo unlzma unxz xz xzcat
