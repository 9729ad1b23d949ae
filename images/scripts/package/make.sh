#!/bin/bash
# Stands in for make where the source is a local folder. The source's files all have one time, so make cannot tell that
# a file which an earlier build made is older than its inputs. A dry run says which files have rules, and those are
# made again.
real=/usr/bin/make
# Kbuild notices stale files by itself, and a dry run of automake's rules would run configure.
if [[ -n ${MAKELEVEL:-} || -e Kconfig || -e Config.in || -e CMakeCache.txt || (-e config.status && ! -e /build/was-configured) ||
  " $* " == *" -"[nqpv]" "* || " $* " == *" --version "* ]]; then
  exec "$real" "$@"
fi

work=$(mktemp -d)
makefiles=(-o Makefile -o makefile -o GNUmakefile -o config.status)
timeout 60 "$real" --dry-run --always-make --keep-going --trace --print-directory "${makefiles[@]}" "$@" -j1 </dev/null 2>/dev/null |
  awk -F "'" '
    /^make(\[[0-9]+\])?: Entering directory / { folders[++depth] = $2 }
    /^make(\[[0-9]+\])?: Leaving directory / { depth-- }
    /: update target .* due to: / && !/due to: target (is .PHONY|does not exist)/ { print $2 ~ /^\// ? $2 : folders[depth] "/" $2 }
  ' | sort -u >"$work/targets"

stale=()
while IFS= read -r file; do
  [[ $file == /build/src/* && -f $file && ! -L $file && $(stat -c %Y "$file") -le $SOURCE_DATE_EPOCH ]] || continue
  cp -p "$file" "$work/${#stale[@]}"
  stale+=("$file")
  # leftovers.sh has aged binaries. They go, since ar would keep an archive's old members.
  if [[ $(stat -c %Y "$file") -eq 1000000000 ]]; then rm "$file"; else touch -d @1100000000 "$file"; fi
done <"$work/targets"
[[ ${#stale[@]} -gt 0 ]] || exec "$real" "$@"

# A project may hold a generated file so that nobody needs its generator. Then the copy is used, with a warning.
while :; do
  { "$real" "$@" 2>&1 >&3 | tee "$work/errors" >&2; status=${PIPESTATUS[0]}; } 3>&1
  [[ $status -ne 0 ]] || exit 0
  restored=''
  while read -r code target; do
    for index in "${!stale[@]}"; do
      file=${stale[index]}
      [[ $file == */"${target#./}" || $file == "$target" ]] || continue
      # An old binary must never stand in for a source that does not compile. 127 means that the tool is missing.
      [[ $code -eq 127 || $(stat -c %Y "$work/$index") -ne 1000000000 ]] || continue
      cp "$work/$index" "$file"
      unset 'stale[index]'
      restored=yes
      echo "${file#/build/src/} could not be made again, so the copy in the source folder is used, and may be out of date." \
        "Give the package the tool that makes it, or touch it in steps.before-build." >>"$WARNINGS"
    done
  done < <(sed -En 's/^make(\[[0-9]+\])?: \*\*\* \[[^ ]*: (.*)\] Error ([0-9]+)$/\3 \2/p' "$work/errors")
  [[ -n $restored ]] || exit "$status"
done
