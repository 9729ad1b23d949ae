#!/bin/sh
# Joins the parts of the toolchain, and finds its compiler.
# shellcheck source=recipes/toolchain/ready-made-source/files/survey.sh
. "$FILES/survey.sh"
cd /build || exit
mv src "$root"
for part in part-*/; do
  [ ! -d "$part" ] || cp -al --remove-destination "$part." "$root"
done
chmod -R u+w "$root"

# Debian's name ends in the version. A vendor may add the same compiler under shorter names, so the longest comes first.
find "$root" -maxdepth 5 -regextype posix-extended -regex '.*/bin/([^/]+/)?[^/]+-gcc(-[0-9.]+)?' -xtype f -printf '%P\n' |
  awk -F/ '{ stem = $NF; sub(/-gcc(-[0-9.]+)?$/, "", stem); print length(stem), length($0), stem, $0 }' |
  sort -k1,1nr -k2,2n -k4 | cut -d ' ' -f 3- >compilers
if [ ! -s compilers ]; then
  fail "the toolchain has no compiler with a name like bin/TRIPLE-gcc. Its top folder holds:" \
    "$(find "$root" -mindepth 1 -maxdepth 1 -printf '%f\n' | sort | head -n 8 | xargs). Correct its \"source\"."
fi
names=$(cut -d ' ' -f 1 compilers | uniq | xargs)
if [ -n "${OWN_TRIPLE:-}" ]; then
  awk -v wanted="$OWN_TRIPLE" '$1 == wanted' compilers >chosen
  [ -s chosen ] || fail "the toolchain has no $OWN_TRIPLE-gcc. Set its \"triple\" to one of: $names."
else
  cp compilers chosen
  kinds=$(while read -r stem path; do
    case $path in *-gcc) basename "$(realpath "$root/$path")" | sed 's/-gcc.*//' ;; *) echo "$stem" ;; esac
  done <compilers | grep -vx toolchain-wrapper | sort -u | wc -l)
  [ "$kinds" -le 1 ] || fail "the toolchain has several compilers. Set its \"triple\" to one of: $names."
fi
read -r stem path <chosen
bin=$root/${path%/*} suffix=${path##*-gcc}
# Buildroot's wrapper would add the CPU and the sysroot that it was made with.
[ ! -e "$bin/$stem-gcc$suffix.br_real" ] || suffix=$suffix.br_real
case $bin$stem in *[!A-Za-z0-9/._+@-]*) fail "the path of the toolchain's compiler, $path, has a space or another odd character. Rename that folder." ;; esac
echo "bin=$bin stem=$stem suffix=$suffix" >found.sh

compiler=$bin/$stem-gcc$suffix
[ -x "$compiler" ] || fail "the toolchain's $path is not executable. Name its own archive, which keeps the modes of files."
kind=$(file -bL "$compiler")
case $kind in
  ELF*x86-64*) ;;
  ELF*80386* | ELF*i386*)
    "$compiler" --version >/dev/null 2>&1 ||
      fail "the toolchain's programs are for 32-bit x86. Name a tool group with libc6-i386 and lib32z1 in its \"tools\"."
    ;;
  *script*) ;;
  *) fail "the toolchain's programs do not run on x86-64 Linux, as every stage does: $path is ${kind%%, version*}." \
    'Choose its edition for an x86_64 Linux host, whatever your own machine is.' ;;
esac
