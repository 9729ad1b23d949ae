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
: >"$work/stale"
again=(--always-make -o Makefile -o makefile -o GNUmakefile -o config.status)

# Ages each file of the source that has a rule, and sets $found if there is one. It fails if the dry run did not see every
# rule. A dry run makes no stamp, so one that waits for a stamp would call itself without end.
age_stale_files() {
  "$real" --dry-run --keep-going --trace --print-directory "${again[@]}" "$@" -j1 </dev/null 2>/dev/null \
    --eval="\$(if \$(filter 12,\$(MAKELEVEL)),\$(error too deep))" |
    awk -F "'" '
      /^make(\[[0-9]+\])?: Entering directory / { folders[++depth] = $2 }
      /^make(\[[0-9]+\])?: Leaving directory / { depth-- }
      /: update target .* due to: / && !/due to: target (is .PHONY|does not exist)/ { print $2 ~ /^\// ? $2 : folders[depth] "/" $2 }
    ' | sort -u >"$work/targets"
  local status=${PIPESTATUS[0]} file time
  found=''
  while IFS= read -r file; do
    [[ $file == /build/src/* && (-f $file || -L $file) ]] || continue
    time=$(stat -c %Y "$file")
    if [[ $time -gt $SOURCE_DATE_EPOCH ]] || grep -qxF -e "$file" "$work/stale"; then continue; fi
    printf '%s\n' "$file" >>"$work/stale"
    [[ ! -L $file ]] || continue
    found=yes
    # leftovers.sh has aged binaries. They go, since ar would keep an archive's old members.
    if [[ $time -eq 1000000000 ]]; then rm "$file"; else touch -d @1100000000 "$file"; fi
  done <"$work/targets"
  return "$status"
}

# Prints the files of the source whose rules have just failed.
failed_stale_files() {
  local target file
  sed -En 's/^make(\[[0-9]+\])?: \*\*\* \[[^ ]*: (.*)\] Error [0-9]+$/\2/p' "$work/errors" | while read -r target; do
    while IFS= read -r file; do
      [[ ($file != */"${target#./}" && $file != "$target") || $file == *.o ]] || printf '%s\n' "$file"
    done <"$work/stale"
  done
}

run() {
  local status file removed
  while :; do
    { "$real" "$@" 2>&1 >&3 | tee "$work/errors" >&2; status=${PIPESTATUS[0]}; } 3>&1
    [[ $status -ne 0 ]] || break
    # "ln -s" and gzip refuse a target that is there already.
    removed=''
    while IFS= read -r file; do
      if ! grep -qsxF -e "$file" "$work/removed"; then
        printf '%s\n' "$file" >>"$work/removed"
        rm -f "$file"
        removed=yes
      fi
    done < <(failed_stale_files)
    [[ -z $removed ]] || continue
    # A project may hold a generated file so that nobody needs its generator. Only its owner knows that the copy is current.
    failed_stale_files | while IFS= read -r file; do
      echo "error: ${file#/build/src/} could not be made again, and the copy in the source folder may be out of date. Give" \
        "the package the tool that makes it. To use the copy, add \"steps: { before-build: touch ${file#"$WORK_DIR"/} }\"." >&2
    done
    exit "$status"
  done
  # A shell's loop over folders takes no notice of a make that fails.
  if [[ " $* " != *' --keep-going '* ]] && grep -E '^make\[[0-9]+\]: \*\*\* \[.*\] Error [0-9]+$' "$work/errors" >&2; then
    echo 'error: that rule failed and the Makefile went on, so the package would lack what it makes. If it is optional, add' \
      '"make-args: [--keep-going]".' >&2
    exit 2
  fi
}

if age_stale_files "$@"; then
  run "$@"
  exit
fi

# A dry run cannot enter a folder that the build has yet to make. So it is tried again after the build.
run "$@"
while age_stale_files "$@"; do
  [[ -n $found ]] || exit 0
  run "$@"
done
echo 'make cannot list its rules in a dry run, so everything is made again.' >&2
run "${again[@]}" "$@"
