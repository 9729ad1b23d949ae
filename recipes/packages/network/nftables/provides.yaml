# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: nftables/libnftables.h
pkg-config: libnftables
libraries: nftables
programs: nft
