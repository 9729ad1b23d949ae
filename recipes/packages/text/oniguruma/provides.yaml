# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: oniggnu.h oniguruma.h
pkg-config: oniguruma
libraries: onig
programs: onig-config
