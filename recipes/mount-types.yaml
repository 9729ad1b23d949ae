# What the build knows of the lines of /etc/fstab. A file in filesystems/ has the same keys, and wins over a type here.
format: 1
# Regular expressions for the options that mount takes for any file system.
options:
  - defaults|ro|rw|suid|nosuid|dev|nodev|exec|noexec|sync|async|dirsync|mand|nomand|nosymfollow|silent|loud
  - atime|noatime|diratime|nodiratime|relatime|norelatime|strictatime|nostrictatime|lazytime|nolazytime
  - auto|noauto|nofail|_netdev|user|nouser|users|owner|group|bind|rbind|remount|loop|offset=\d+|sizelimit=\d+
  - '[xX]-.+|comment=.*|context=.+|fscontext=.+|defcontext=.+|rootcontext=.+|seclabel'
# What an option needs of the kernel.
kernel-needs: { loop: BLK_DEV_LOOP }
types:
  # Either of two drivers mounts ext2 and ext3.
  auto: { checked-by: e2fsck }
  ext2: { checked-by: e2fsck, keeps-files: true }
  ext3: { checked-by: e2fsck, keeps-files: true }
  btrfs: { kernel-needs: [BTRFS_FS], keeps-files: true }
  f2fs: { kernel-needs: [F2FS_FS], keeps-files: true }
  jffs2: { kernel-needs: [JFFS2_FS], keeps-files: true }
  ubifs: { kernel-needs: [UBIFS_FS], keeps-files: true }
  xfs: { kernel-needs: [XFS_FS], keeps-files: true }
  erofs: { kernel-needs: [EROFS_FS], capabilities-need: [EROFS_FS_XATTR, EROFS_FS_SECURITY] }
  squashfs: { kernel-needs: [SQUASHFS], capabilities-need: [SQUASHFS_XATTR] }
  exfat: { kernel-needs: [EXFAT_FS] }
  msdos: { kernel-needs: [MSDOS_FS], checked-by: dosfstools }
  iso9660: { kernel-needs: [ISO9660_FS] }
  ntfs3: { kernel-needs: [NTFS3_FS] }
  overlay: { kernel-needs: [OVERLAY_FS] }
  9p: { kernel-needs: [9P_FS] }
  cifs: { kernel-needs: [CIFS] }
  nfs: { kernel-needs: [NFS_FS] }
  nfs4: { kernel-needs: [NFS_V4] }
  cgroup: { kernel-needs: [CGROUPS] }
  cgroup2: { kernel-needs: [CGROUPS] }
  configfs: { kernel-needs: [CONFIGFS_FS] }
  debugfs: { kernel-needs: [DEBUG_FS] }
  efivarfs: { kernel-needs: [EFIVAR_FS] }
  mqueue: { kernel-needs: [POSIX_MQUEUE] }
  pstore: { kernel-needs: [PSTORE] }
  tmpfs:
    known-options:
      - size=\d+[kKmMgGtT%]?|nr_blocks=\d+[kKmMgG]?|nr_inodes=\d+[kKmMgG]?|mode=[0-7]+|uid=\w+|gid=\w+
      - huge=\w+|mpol=.+|inode32|inode64|noswap|quota|usrquota|grpquota|\w+_hardlimit=\w+
