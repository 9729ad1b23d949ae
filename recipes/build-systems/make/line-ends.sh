#!/bin/sh
# A source that was checked out on Windows has CRLF line ends, which make, m4 and the shell take as part of a word.
# Only the files that drive the build are converted.
cr=$(printf '\r')
grep -qs "$cr\$" GNUmakefile makefile Makefile Makefile.am Makefile.in configure configure.ac || exit 0

echo "converting the CRLF line ends of the build scripts"
find /build/src -type f \( \
  -name GNUmakefile -o -name '[Mm]akefile' -o -name 'Makefile.*' -o -name '*.mk' -o -name '*.am' -o -name '*.m4' \
  -o -name configure -o -name configure.ac -o -name '*.h.in' -o -name '*.pc.in' -o -name ltmain.sh \
  -o -name install-sh -o -name missing -o -name compile -o -name depcomp \
  \) -exec sh -ec 'for file; do
    time=$(stat -c %y "$file")
    sed -i "s/\r\$//" "$file"
    touch -d "$time" "$file"
  done' sh {} +
