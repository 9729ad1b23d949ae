# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: lv2.h lv2/
pkg-config: lv2
programs: lv2_validate
