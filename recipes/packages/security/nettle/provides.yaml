# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: nettle/
pkg-config: hogweed nettle
libraries: hogweed nettle
programs: nettle-hash nettle-lfib-stream nettle-pbkdf2 pkcs1-conv sexp-conv
