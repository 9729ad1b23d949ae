# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: atk-1.0/ atk/
pkg-config: atk
libraries: atk-1.0
