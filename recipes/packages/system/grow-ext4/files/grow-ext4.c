/* grow-ext4 FOLDER SECTORS: has the kernel enlarge the ext4 that is mounted there to that many times 512 bytes. */
#define _FILE_OFFSET_BITS 64
#include <err.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/statvfs.h>

/* The kernel's headers have this only since 6.4. */
#define EXT4_IOC_RESIZE_FS _IOW('f', 16, uint64_t)

int main(int count, char **arguments) {
  if (count != 3) errx(2, "usage: grow-ext4 FOLDER SECTORS");
  struct statvfs status;
  int folder = open(arguments[1], O_RDONLY);
  if (folder < 0 || fstatvfs(folder, &status) != 0) err(1, "%s", arguments[1]);
  uint64_t blocks = strtoull(arguments[2], NULL, 10) * 512 / status.f_bsize;
  /* The file system is made without 64-bit block numbers. */
  if (blocks > UINT32_MAX) blocks = UINT32_MAX;
  if (ioctl(folder, EXT4_IOC_RESIZE_FS, &blocks) != 0) err(1, "cannot enlarge %s", arguments[1]);
  return 0;
}
