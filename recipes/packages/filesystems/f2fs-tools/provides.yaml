# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: f2fs_fs.h quota.h
libraries: f2fs f2fs_format
programs: >-
  defrag.f2fs dump.f2fs f2fs_io f2fscrypt f2fslabel fibmap.f2fs fsck.f2fs mkfs.f2fs parse.f2fs resize.f2fs sload.f2fs
