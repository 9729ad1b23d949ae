#!/bin/sh
# What the recipes of the drivers share.
top=$DESTDIR$PREFIX
mkdir -p "$top/bin" "$top/lib/embtk"
ln -s ../sysroot "$top/sysroot"

# driver COMPILER: joins the three parts. Comments are left out, so that a change to one rebuilds nothing.
driver() {
  parts=''
  if [ "$HARDENING" = full ]; then
    parts='stack-protector pie relro no-exec-stack'
    # The other C libraries have no fortified calls.
    [ "$LIBC" != glibc ] || parts="$parts fortify"
  fi
  sed -e '/^ *#/d' -e "s|@CPU_FLAG@|$CPU_FLAG|; s|@ABI_FLAGS@|$ABI_FLAGS|; s|@LOADER@|${LOADER:-}|; s|@TARGET@|$TARGET|g" \
    -e "s|@HARDENING@|$parts|; s|@LIBC@|$LIBC|; s|@LINK_FLAGS@|${LINK_FLAGS:-}|" \
    "$FILES/start.sh" "$FILES/flags.sh" "$FILES/$1.sh" >"$top/lib/embtk/$1.sh"
}

# program NAME COMPILER PROGRAM [ARGUMENTS]: makes bin/TRIPLE-NAME.
program() {
  {
    echo '#!/bin/sh'
    # shellcheck disable=SC2016 # The program expands these.
    printf '%s\n' 'self=$(readlink -f -- "$0")' "tools=\${self%/bin/*} program=$3" ${4:+"set -- $4 \"\$@\""}
    echo ". \"\$tools/lib/embtk/$2.sh\""
  } >"$top/bin/$TARGET-$1"
  chmod 755 "$top/bin/$TARGET-$1"
}

# link NAME PATH: makes bin/TRIPLE-NAME a link to a path under the tools' folder.
link() {
  ln -s "../$2" "$top/bin/$TARGET-$1"
}
