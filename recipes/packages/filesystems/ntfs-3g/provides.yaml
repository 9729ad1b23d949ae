# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: ntfs-3g/
pkg-config: libntfs-3g
libraries: ntfs-3g
programs: >-
  lowntfs-3g mkfs.ntfs mkntfs mount.lowntfs-3g mount.ntfs-3g ntfs-3g ntfs-3g.probe ntfscat ntfsclone ntfscluster ntfscmp
  ntfscp ntfsfix ntfsinfo ntfslabel ntfsls ntfsresize ntfsundelete
