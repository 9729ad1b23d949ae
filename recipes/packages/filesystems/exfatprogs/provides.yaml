# What it installs, for hints. "npm run provides" writes this file.
format: 1
programs: dump.exfat exfat2img exfatlabel fsck.exfat mkfs.exfat tune.exfat
