# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: gnutls/
pkg-config: gnutls
libraries: gnutls
programs: certtool gnutls-cli gnutls-cli-debug gnutls-serv ocsptool psktool
