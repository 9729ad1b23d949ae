# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: iproute2/bpf_elf.h
programs: bridge ctstat ifstat ip lnstat nstat routel rtacct rtmon rtstat ss tc
