# What to say about a name that is not in the catalogue, where a guess from its spelling would mislead. Each key is a
# regular expression for the whole name, in any letter case and with "-" for "_" and " ". The first that fits wins.
format: 1

cpus:
  (aarch64|arm64)-?(be|eb): 'That is an architecture. Write its core, such as "cpu: cortex-a53", and "endian: big".'
  aarch64(-.*)?|arm64(-.*)?|armv[89].*: >-
    That is an architecture. Write its core, such as "cpu: cortex-a53", whose code runs on every 64-bit ARM core.
  (cortex-?)?a(35|57|65|73|75|77|78|[57][12][05])(ae)?|cortex-?x\d+|neoverse.*: >-
    The table lacks this 64-bit core. Write "cpu: cortex-a53", whose code runs on it.
  (cortex-?)?a(17|32): 'The table lacks this core. Write "cpu: cortex-a7", whose code runs on it.'
  (cortex-?)?[mr]\d+.*|armv[67]e?-?[mr]|stm32[^m].*|avr.*: >-
    Microcontrollers and real-time cores are not supported: the firmware is Linux, on a core with an MMU.
  armeb|armbe: 'That is an architecture. Write its core, such as "cpu: cortex-a9", and "endian: big".'
  armv4.*: 'That is an architecture. Write its core, such as "cpu: arm920t".'
  armv5.*|armel|arm9|arm926.*: 'Write the whole name of the core, such as "cpu: arm926ej-s".'
  armv6.*|arm11|arm1176.*: 'Write the whole name of the core, such as "cpu: arm1176jzf-s".'
  arm(32|hf|v7.*|-linux.*)?: 'That is an architecture. Write its core, such as "cpu: cortex-a7" or "cpu: cortex-a9".'
  mips64(r2)?-?(el|le): 'Write "cpu: mips64r2" and "endian: little".'
  mips(32(r2)?)?-?(el|le)(-.*)?: 'Write "cpu: mips32r2" and "endian: little".'
  mips(eb|be|-linux.*)?|(mips-?)?(24|34|74|1004)k.*|mips32r[35]: >-
    Write "cpu: mips32r2", and "float: soft" for a core with no FPU.
  mips(32|64)r6.*: Release 6 of MIPS is not supported, and it does not run the code of earlier releases.
  riscv-?32.*|rv32.*: 'Write "cpu: riscv32", which is RV32GC.'
  risc-?v|riscv64.+|rv64.*: 'Write "cpu: riscv64", which is RV64GC.'
  x86-64.+|intel64|atom|core-?2|corei7.*|nehalem|haswell|skylake|znver\d: >-
    Write "cpu: x86-64", whose code runs on every 64-bit x86 core.
  x86(-32)?|i[3-6]86|ia32|pentium.*: 'Of x86, only 64-bit cores are supported: "cpu: x86-64".'
  (powerpc|ppc|sparc|s390|loongarch|m68k|microblaze|nios|xtensa|sh4|or1k).*: >-
    This architecture is not supported. "embtk-docker list cpus" shows those that are.
  native|host|generic: 'Write the core of the device, such as "cpu: cortex-a53". "embtk-docker list cpus" shows them.'

packages:
  x-.*: To hold anchors, an "x-" key goes at the top of the file, outside "packages".
  openssh.*|sshd?|scp: The catalogue's SSH servers and clients are "dropbear" and "openssh".
  wpa-?supplicant|wpa: It is called "wpa_supplicant" here.
  libcurl.*: It is part of "curl".
  nft|libnftables.*: It is part of "nftables".
  nvme: It is called "nvme-cli" here.
  lib(uuid|blkid|mount).*|s?fdisk|lsblk: It is part of "util-linux".
  mke2fs|mkfs\.ext[234]|resize2fs: It is part of "e2fsprogs".
  xz-utils|liblzma.*: It is part of "xz".
  ntpd?: The catalogue's time servers are "chrony" and "ntpsec".
  glib2(\.0)?|libglib.*: It is called "glib" here.
  python|python3\..*: It is called "python3" here.
  pyserial: It is called "python-serial" here.
  (py)?yaml|python3?-yaml: It is called "python-pyyaml" here, and the C library "libyaml".
  requests: It is called "python-requests" here.
  gtk\+?(-?3(\.0)?)?|libgtk-?3: It is called "gtk3" here.
  x|x11|xorg|xserver.*|xvfb|xf86-video-(fbdev|modesetting)|xf86-input-(evdev|keyboard|mouse): >-
    The X server is "xorg-server", which has drivers for the kernel's display and input devices.
  eudev: 'Write "device-manager: udev" under "rootfs". The library is "libudev".'
  libssl.*|libcrypto|ssl: It is part of "openssl".
  libz|zlib1g.*: It is called "zlib" here.
  libbz2.*|bz2: It is part of "bzip2".
  kernel|linux-.*: The kernel has its own section, "kernel".
  gdb|gdbserver|strace|ltrace: It is one of the "debug-tools" under "toolchain".
  sh|ash|vi: BusyBox has a small one, in the package "busybox".
  libssh2?|libev|mtools|ip6?utils|dbus-broker|tk: The catalogue does not have it.

formats:
  initramfs|initrd|ramdisk: Write "cpio".
  ext[23]: Write "ext4".
  tar(ball|\.?(gz|xz|zst))?|t[gbx]z2?: The format for a tar archive is "tar.bz2".
  ubifs: Write "ubi", which holds a UBIFS volume.

build-systems:
  autoconf|automake|configure|gnu: 'Write "build: autotools".'
  makefile|gmake|generic: 'Write "build: make".'
  ninja: 'Write what makes its files: "build: cmake" or "build: meson".'
  golang(-package)?: 'Write "build: go".'
  rustc?|cargo-package: 'Write "build: cargo".'
  sh|bash|shell|custom|manual|qmake|scons|bazel: 'Write "build: script", and the commands in "script".'
