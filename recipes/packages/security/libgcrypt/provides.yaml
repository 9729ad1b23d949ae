# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: gcrypt.h
pkg-config: libgcrypt
libraries: gcrypt
programs: dumpsexp hmac256 libgcrypt-config mpicalc
