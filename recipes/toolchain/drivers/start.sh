#!/bin/sh
# The first part of every compiler driver: it reads the arguments. A program in bin/ sets $tools and $program first.
# shellcheck disable=SC2034,SC2154 # The other parts, and the program, share these variables.

sysroot=${tools%/*}/sysroot${tools##*/tools}
[ -d "$sysroot" ] || sysroot=$tools/sysroot

# A stage has the container's own headers and libraries within reach, and they are for x86-64 and glibc.
check_path() {
  [ "$tools" = /opt/embtk/tools ] && [ "${EMBTK_HOST_PATHS:-}" != allow ] || return 0
  case $1/ in
    /usr/include/* | /usr/local/include/* | /usr/local/lib/* | /usr/lib/* | /usr/lib64/* | /lib/* | /lib64/* | \
      /opt/embtk/host/include/* | /opt/embtk/host/lib/*)
      echo "${0##*/}: error: $1 belongs to the build machine, not to the target." >&2
      echo "The target's headers and libraries are in \$SYSROOT, where the compiler already looks." >&2
      echo "Remove that path from the package's flags, or put \$SYSROOT before it." >&2
      exit 1
      ;;
  esac
}

# own_cpu FLAG: sets $chosen. For an ARMv8 core, clang turns on the crypto instructions, which chip makers may leave
# out, and do in the Raspberry Pi 3 and 4. As with GCC, they must be asked for.
own_cpu() {
  chosen=$1
  case $program,@TARGET@,$1 in
    *+*crypto* | *+*aes* | *+*sha[23]* | *+*sm4*) ;;
    clang*,aarch64*,-mcpu=* | clang*,arm*,-mcpu=cortex-a[357][0-9]*) chosen=$1+nocrypto ;;
  esac
}

# makes: program, library or object. bare: the code runs without the C library. probe: a build system is only trying
# the compiler out. doubtful: some argument may have to be changed.
cpu=@CPU_FLAG@ linking=dynamic makes=program input='' header='' linkable='' bare='' probe=${EMBTK_PROBING:-} level='' doubtful='' previous=''
for argument; do
  case $previous in
    -I | -L | -isystem | -idirafter | -iquote | -include) check_path "$argument" ;;
    -x) case $argument in *-header) makes=object ;; esac ;;
    -o | -D | -U | -z | -MF | -MT | -MQ | -X* | -mllvm | --param) ;;
    -target) case $argument in *linux*) ;; *) bare=yes ;; esac ;;
    *) case $argument in -?*) ;; *.h | *.hh | *.hpp | *.hxx) input=yes header=yes ;; *) input=yes linkable=yes ;; esac ;;
  esac
  case $argument in
    -[IL]/*) check_path "${argument#-?}" ;;
    -isystem/* | -idirafter/* | -iquote/* | -Wl,-L/* | -Wl,-L,/*) check_path "/${argument#*/}" ;;
    /*.a | /*.so | /*.so.*) [ "$previous" = -dynamic-linker ] || [ "$previous" = -Xlinker ] || check_path "$argument" ;;
    -m*=native) doubtful=yes ;;
    # The default CPU would conflict with a caller's choice, not give way to it.
    -mcpu=* | -march=* | -mips[1-6]*) cpu='' doubtful=yes ;;
    -static | --static | -static-pie) linking=other ;;
    -shared) linking=other && [ "$makes" = object ] || makes=library ;;
    -r | -Wl,-r | -Wl,--relocatable) linking=other makes=object ;;
    -c | -S | -E | -M | -MM | -fsyntax-only) makes=object ;;
    -nostdlib) linking=other bare=yes ;;
    --target=*linux*) ;;
    -ffreestanding | -nostdinc | -nodefaultlibs | -D__KERNEL__ | --target=*) bare=yes ;;
    -O*) level=$argument ;;
    - | /dev/null | conftest* | *CMakeScratch/* | *cmTC_* | *meson-private/* | *.conf_check_*) probe=yes ;;
    -Werror* | -pedantic-errors | *fatal-warnings* | -fno-* | *no-pie | -nopie | *_FORTIFY_SOURCE* | *lazy* | *norelro* | *execstack*)
      doubtful=yes
      ;;
  esac
  previous=$argument
done
case $program in *cpp) makes=object ;; esac
# A header alone is precompiled, with or without -c.
[ "$header,$linkable" != yes, ] || makes=object
# A linker flag counts as an input, and would make "cc -v" link.
if [ -n "$input" ] && [ "$makes" != object ]; then links=yes; else links=''; fi
