# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: md2.h md4.h md5.h ripemd.h rmd160.h sha.h sha1.h sha2.h sha256.h sha512.h
pkg-config: libmd
libraries: md
