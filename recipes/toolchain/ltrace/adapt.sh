#!/bin/sh
# Its autogen.sh makes these before it runs autoreconf.
mkdir -p config/autoconf config/m4

# Its Linux code suits musl too, but for one header that it includes and does not use.
sed -i 's/linux-uclibc\*)/linux-uclibc* | linux-musl*)/' configure.ac
sed -i '/#include <error.h>/d' sysdeps/linux-gnu/mips/plt.c

# On ARM it expects GNU ld's PLT, and so names the wrong functions in a program from lld. lld's has a header of 32 bytes
# and 16 for each relocation of 8, a size that GNU ld's does not reach.
lld_entry='if (lte->plt_size == 32 + 2 * lte->arch.jmprel_data->d_size) return lte->plt_addr + 32 + 16 * ndx;'
sed -i "/^arch_plt_sym_val(/a $lld_entry" sysdeps/linux-gnu/arm/plt.c
