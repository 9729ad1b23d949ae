#!/bin/sh
# Functions that apply patches. /stage/layout.sh reads this file in a stage that has some.

# git_patch FILE STRIP NAME: GNU patch cannot read Git's binary hunks.
git_patch() {
  [ -x /usr/bin/git ] || fail "$3 holds binary files, which only Git can apply. Add \"tools: git\" to the package."
  (cd /build/src && GIT_DIR=/nonexistent /usr/bin/git apply --whitespace=nowarn "-p$2" "$1") ||
    fail "$3 does not apply. Refresh it."
}

# refuse_inexact MESSAGE: /stage/layout.sh sets $inexact before a patch that has that key.
refuse_inexact() {
  [ -n "${inexact:-}" ] || fail "$1 If the result is right as it is, add \"inexact: true\" to the patch: { path: FILE, inexact: true }."
}

first_uncounted_line() {
  awk '
    old > 0 || new > 0 { if (!/^[+\\]/) old--; if (!/^[-\\]/) new--; ended = 1; extra = 0; next }
    ended && /^\\/ { next }
    ended && /^ / { extra = 1; next }
    ended && (/^\+/ && !/^\+\+\+ / || /^-[^-]/ || extra && /^@@ /) { print NR; exit }
    { ended = 0 }
    /^@@ -[0-9]/ { old = split($2, count, ",") > 1 ? count[2] : 1; new = split($3, count, ",") > 1 ? count[2] : 1 }'
}

# apply_patch FILE STRIP [NAME]
apply_patch() {
  patch=$1 name=${3:-${1##*/}}
  echo "applying $name"
  if grep -aq '^GIT binary patch' "$1"; then
    git_patch "$1" "$2" "$name"
    return
  fi
  if grep -aq '^Binary files .* differ' "$1"; then
    refuse_inexact "$name changes a binary file, and does not hold its bytes. Make it again with \"git diff --binary\"."
  fi
  # Where a hunk is longer than its header says, as after an edit by hand, patch passes over the rest of that file's hunks.
  [ -z "${3:-}" ] || miscounted=$(first_uncounted_line <"$1")
  [ -z "${miscounted:-}" ] || fail "$name:$miscounted: the hunk above has more lines than its \"@@\" line counts. Make the patch again."
  set -- --batch --no-backup-if-mismatch -d /build/src "-p$2" -i "$1"
  # Where the change is in the source already, patch may find another place that fits, and make it twice.
  applied=''
  if patch --dry-run --reverse --force --fuzz=0 "$@" >/build/reverse.log 2>&1; then applied=yes; fi
  if patch --forward "$@" >/build/patch.log 2>&1; then
    cat /build/patch.log
    if [ -n "$applied" ] && grep -aq '^+[^+]' "$patch" && { grep -q '^Hunk' /build/patch.log || ! grep -q '^Hunk' /build/reverse.log; }; then
      refuse_inexact "$name is applied already in this source, and would be applied a second time. Remove it from \"patches\"."
    fi
    misfit=$(awk '
      /^patching / { file = $0; sub(/^patching [a-z ]*(file|link) /, "", file) }
      /^Hunk .* with fuzz/ { print file ": hunk " substr($2, 2) " would go to line " $5 + 0 " with fuzz " $8 + 0; exit }' /build/patch.log)
    [ -z "$misfit" ] || refuse_inexact "$name does not fit $misfit, which may be the wrong place. Refresh it against this source."
    return
  fi
  cat /build/patch.log
  [ -z "$applied" ] || fail "$name is applied already in this source. Remove it from \"patches\"."
  if grep -q "$(printf '\r')\$" "$patch"; then
    fail "$name does not apply, and it has CRLF line ends. Save it with the line ends of the files that it changes."
  fi
  fail "$name does not apply. If its source has CRLF line ends, the patch needs them too; otherwise refresh it."
}

# patch_set ARCHIVE STRIP PATTERN…: a file named "series" stands for the patches that it lists.
patch_set() (
  folder=/build/patches/${1##*/} strip=$2
  unpack_any "$1" "$folder"
  shift 2
  for pattern; do
    # shellcheck disable=SC2086 # The pattern is meant to expand.
    for file in $(cd "$folder" && printf '%s\n' $pattern); do
      [ -f "$folder/$file" ] || fail "the patch archive holds no $file. Correct the patch's \"apply\" key."
      if [ "${file##*/}" = series ]; then
        awk '$1 && $1 !~ /^#/ { print $1 }' "$folder/$file" | while read -r listed; do
          apply_patch "$folder/${file%series}$listed" "$strip"
        done
      else
        apply_patch "$folder/$file" "$strip"
      fi
    done
  done
)
