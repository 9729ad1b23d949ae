# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: sudo_plugin.h
programs: cvtsudoers sudo sudoedit sudoreplay visudo
