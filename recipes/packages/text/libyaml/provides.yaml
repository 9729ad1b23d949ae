# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: yaml.h
pkg-config: yaml-0.1
libraries: yaml
