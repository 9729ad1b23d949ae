description: The kernel alone makes the nodes of /dev. The skeleton mounts it.
internal: true
buildroot: BR2_ROOTFS_DEVICE_CREATION_DYNAMIC_DEVTMPFS
