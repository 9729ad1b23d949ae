# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  blkid.h blkid/blkid.h libfdisk.h libfdisk/libfdisk.h libmount.h libmount/libmount.h libsmartcols.h
  libsmartcols/libsmartcols.h uuid.h uuid/uuid.h
pkg-config: blkid fdisk mount smartcols uuid
libraries: blkid fdisk mount smartcols uuid
programs: addpart blkid delpart fdisk lsblk partx resizepart sfdisk uuidgen wipefs
