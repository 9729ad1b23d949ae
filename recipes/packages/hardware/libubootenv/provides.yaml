# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: libuboot.h
pkg-config: libubootenv
libraries: ubootenv
programs: fw_printenv fw_setenv
