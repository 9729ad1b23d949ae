# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: armadillo armadillo_bits/
pkg-config: armadillo
libraries: armadillo
