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
