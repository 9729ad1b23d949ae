# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: zdict.h zstd.h zstd_errors.h
pkg-config: libzstd
libraries: zstd
programs: unzstd zstd zstdcat zstdgrep zstdless zstdmt
