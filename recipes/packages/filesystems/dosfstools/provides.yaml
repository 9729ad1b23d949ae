# What it installs, for hints. "npm run provides" writes this file.
format: 1
programs: dosfsck dosfslabel fatlabel fsck.fat fsck.msdos fsck.vfat mkdosfs mkfs.fat mkfs.msdos mkfs.vfat
