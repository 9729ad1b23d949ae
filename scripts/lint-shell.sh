#!/bin/sh
# Runs shellcheck on all the shell in this checkout: every .sh file, and every other file with a shell's #! line.
set -eu
cd "$(dirname "$0")/.."

command -v shellcheck >/dev/null || { echo 'shellcheck is missing. On Debian: apt install shellcheck' >&2 && exit 3; }

with_interpreter() {
  git grep --untracked -I -n -E '^#! ?(/usr)?/bin/(env )?(ba|da)?sh( |$)' | sed -n 's/:1:#!.*//p'
}

steps() {
  git ls-files --cached --others --exclude-standard '*.sh' | while IFS= read -r file; do
    if [ -f "$file" ] && [ "$(head -c 2 "$file")" != '#!' ]; then echo "$file"; fi
  done
}

status=0
with_interpreter | tr '\n' '\0' | xargs -0 shellcheck --external-sources || status=1
# A recipe's step has no #! line, as the stage gives it to "sh -e". That also ends it when a cd fails (SC2164).
steps | tr '\n' '\0' | xargs -0 -r shellcheck --external-sources --shell=sh --exclude=SC2164 || status=1
exit "$status"
