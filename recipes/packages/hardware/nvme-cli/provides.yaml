# What it installs, for hints. "npm run provides" writes this file.
format: 1
programs: nvme
