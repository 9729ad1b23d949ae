#!/bin/sh
# Has the programs that describe a machine answer for the target, as they would in a build on the board. They are
# replaced where they lie, since Makefiles also call them by their paths. With EMBTK_MACHINE=build they are as they were.
home=/opt/embtk/machine
[ ! -d "$home" ] || exit 0
mkdir -p "$home"

# A build may clear its variables.
cat >"$home/answer" <<END
#!/bin/sh
: "\${EMBTK_MACHINE:=$EMBTK_MACHINE}" "\${EMBTK_BITS:=$EMBTK_BITS}" "\${TARGET:=$TARGET}" "\${SYSROOT:=$SYSROOT}"
END
cat >>"$home/answer" <<'END'
program=${0##*/}
# config.guess is there to name the build machine.
if [ "$EMBTK_MACHINE" = build ] || grep -qs 'config\.guess' "/proc/$PPID/cmdline"; then
  exec "/opt/embtk/machine/$program" "$@"
fi
case $program,$* in
  arch,) echo "$EMBTK_MACHINE" ;;
  getconf,LONG_BIT) echo "$EMBTK_BITS" ;;
  getconf,GNU_LIBC_VERSION | ldd,--version)
    case $TARGET in
      *-gnu*) exec "/opt/embtk/machine/$program" "$@" ;;
      *-musl*) [ "$program" != ldd ] || echo "musl libc (${TARGET%%-*})" >&2 ;;
    esac
    exit 1
    ;;
  dpkg,--print-architecture)
    case $TARGET in
      x86_64-*) echo amd64 ;;
      aarch64-*) echo arm64 ;;
      arm-*hf) echo armhf ;;
      arm-*) echo armel ;;
      *) echo "${TARGET%%-*}" ;;
    esac
    ;;
  uname,*)
    all=$("/opt/embtk/machine/$program" "$@") || exit
    # The engine's kernel differs from one user to the next. The target's headers say which one programs may count on.
    release=$(awk '$2 == "LINUX_VERSION_CODE" { print int($3 / 65536) "." int($3 / 256) % 256 "." $3 % 256 }' \
      "$SYSROOT/usr/include/linux/version.h" 2>/dev/null)
    replace() { case $all in *"$1"*) all=${all%%"$1"*}$2${all#*"$1"} ;; esac; }
    replace "$(/opt/embtk/machine/uname -v)" '#1'
    replace "$(/opt/embtk/machine/uname -r)" "${release:-unknown}"
    replace x86_64 "$EMBTK_MACHINE"
    printf '%s\n' "$all"
    ;;
  *) exec "/opt/embtk/machine/$program" "$@" ;;
esac
END
chmod 755 "$home/answer"
for program in arch dpkg getconf ldd uname; do
  mv "/usr/bin/$program" "$home/"
  cp "$home/answer" "/usr/bin/$program"
done

# Python asks the kernel itself. Meson knows the two machines apart, and needs the truth about this one.
[ -d /usr/lib/python3 ] || exit 0
mkdir -p /usr/lib/python3/dist-packages
cat >/usr/lib/python3/dist-packages/usercustomize.py <<'END'
import os, sys

def uname():
    ask = lambda flag: os.popen("/usr/bin/uname " + flag).read().strip()
    return os.uname_result(("Linux", ask("-n"), ask("-r"), ask("-v"), ask("-m")))

if not any(os.path.basename(word) == "meson" for word in sys.orig_argv[:2]):
    os.uname = uname
END
