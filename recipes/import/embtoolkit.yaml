# EmbToolkit's CONFIG_EMBTK_HAVE_… symbols, where a recipe's name alone does not say what they became.
format: 1

# By a regular expression for the rest of the symbol. "on" names a switch of the recipe.
packages:
  BB: { recipe: busybox }
  CLANG_HOST: { recipe: llvm }
  EGLIBC: { recipe: glibc }
  LINUX: { recipe: linux-headers }
  CAIRO_WITH_LIBXCB|PANGO_WITH_X: { recipe: cairo, on: x11 }
  E2FSPROGS-LIBUUID|UTILLINUXNG: { recipe: util-linux }
  FREEFONT_TTF: { recipe: freefont }
  GETTEXT-INTL: { recipe: gettext }
  GTK: { recipe: gtk3 }
  KYUA-(CLI|TESTERS|ATF-COMPAT): { recipe: kyua }
  LIBJPEG: { recipe: libjpeg-turbo }
  LIBRESSL: { recipe: openssl }
  LIBSIGCPP: { recipe: libsigc++ }
  LIBXML: { recipe: libxml2 }
  XCBPROTO: { recipe: libxcb }
  # The server comes with drivers for the kernel's display and input devices.
  XSERVER|XF86(VIDEOFBDEV|INPUTEVDEV): { recipe: xorg-server }
  .*PROTO: { recipe: xorgproto }

# Parts of the toolchain, which has its own settings, and what today's X builds without.
needless: GCC|BINUTILS|COMPILER-RT|LIBCXX|LIBCXXRT|LIBPTHREADSTUBS|UTILMACROS

# The packages whose own Kconfig settings EmbToolkit held, by their recipes. NAME.json beside this file has today's symbols.
settings:
  busybox:
    title: BusyBox
    prefix: CONFIG_KEMBTK_BUSYB_
    renamed:
      ASH_BUILTIN_ECHO: ASH_ECHO
      ASH_BUILTIN_PRINTF: ASH_PRINTF
      ASH_BUILTIN_TEST: ASH_TEST
      FEATURE_BASH_IS_ASH: BASH_IS_ASH
      FEATURE_BASH_IS_HUSH: BASH_IS_HUSH
      FEATURE_BASH_IS_NONE: BASH_IS_NONE
      FEATURE_EXTRA_QUIET: FEATURE_INIT_QUIET
      FEATURE_FLOAT_SLEEP: FLOAT_DURATION
      FEATURE_FTP_WRITE: FEATURE_FTPD_WRITE
      FEATURE_GREP_EGREP_ALIAS: EGREP
      FEATURE_GREP_FGREP_ALIAS: FGREP
      FEATURE_INITRD: LINUXRC
      FEATURE_SH_IS_ASH: SH_IS_ASH
      FEATURE_SH_IS_HUSH: SH_IS_HUSH
      FEATURE_SH_IS_NONE: SH_IS_NONE
      IFUPDOWN: IFUP IFDOWN
      SWAPONOFF: SWAPON SWAPOFF
      SH_MATH_SUPPORT: FEATURE_SH_MATH
      SH_MATH_SUPPORT_64: FEATURE_SH_MATH_64
    barred:
      come from the toolchain: ^(CROSS_COMPILER_PREFIX|SYSROOT|PREFIX)$
      give way to the full modprobe: MODPROBE_SMALL
      give way to the full dc: ^FEATURE_DC_LIBM$
  uclibc:
    title: uClibc
    prefix: CONFIG_KEMBTK_UCLIBC_
    renamed:
      LINUXTHREADS_OLD: UCLIBC_HAS_LINUXTHREADS
    barred:
      come from the target and the toolchain: ^(DESIRED_|TARGET_|ARCH_|CONFIG_|FORCE_OPTIONS_|UCLIBC_HAS_(FPU|SOFT_FLOAT)$|KERNEL_HEADERS|(RUNTIME|DEVEL|CROSS_COMPILER)_PREFIX|MULTILIB_DIR|UCLIBC_EXTRA_CFLAGS)
      give way to native threads: ^(HAS_NO_THREADS|UCLIBC_HAS_LINUXTHREADS|LINUXTHREADS_NEW)$
      need ldconfig, which the root filesystem does not have: ^LDSO_(CACHE_SUPPORT|BASE_FILENAME)$
      need locales that the build does not have: LOCALE
