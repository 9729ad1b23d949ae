# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: openssl/
pkg-config: libcrypto libssl openssl
libraries: crypto ssl
programs: c_rehash openssl
