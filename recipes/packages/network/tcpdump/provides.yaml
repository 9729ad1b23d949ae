# What it installs, for hints. "npm run provides" writes this file.
format: 1
programs: tcpdump tcpdump.4.99.6
