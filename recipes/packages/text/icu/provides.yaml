# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: unicode/
pkg-config: icu-i18n icu-io icu-uc
libraries: icudata icui18n icuio icuuc
programs: icu-config
