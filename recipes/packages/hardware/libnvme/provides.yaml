# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  libnvme-mi.h libnvme.h nvme/api-types.h nvme/fabrics.h nvme/filters.h nvme/ioctl.h nvme/linux.h nvme/log.h nvme/mi.h
  nvme/nbft.h nvme/tree.h nvme/types.h nvme/util.h
pkg-config: libnvme libnvme-mi
libraries: nvme nvme-mi
