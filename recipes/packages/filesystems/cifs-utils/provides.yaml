# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: cifsidmap.h
programs: mount.cifs mount.smb3
