#!/bin/sh
# The first half of every compiler driver. A program in bin/ sets $tools and $program, and then reads the driver.
# shellcheck disable=SC2034,SC2154 # The other half, and the program, share these variables.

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

cpu=@CPU_FLAG@ linking=dynamic previous=
for argument; do
  case $previous in
    -I | -L | -isystem | -idirafter | -iquote | -include) check_path "$argument" ;;
  esac
  case $argument in
    -[IL]/*) check_path "${argument#-?}" ;;
    -isystem/* | -idirafter/* | -iquote/* | -Wl,-L/* | -Wl,-L,/*) check_path "/${argument#*/}" ;;
    /*.a | /*.so | /*.so.*) [ "$previous" = -dynamic-linker ] || [ "$previous" = -Xlinker ] || check_path "$argument" ;;
    # The default CPU would conflict with a caller's choice, not give way to it.
    -mcpu=* | -march=* | -mips[1-6]*) cpu= ;;
    -static | --static | -static-pie | -shared | -r | -nostdlib) linking=other ;;
  esac
  previous=$argument
done
