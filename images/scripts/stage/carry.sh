#!/bin/sh
# carry.sh LIMIT: waits for a line with $JOBS on standard input, then runs a stage whose files may follow that line. The
# log goes to standard error. A result of up to LIMIT bytes goes to standard output. This file is in no key, so it must
# leave the stage as an engine's own copy would.
set -eu
read -r JOBS
export JOBS
[ -d /stage ] || tar --extract --file=- --directory=/ --no-same-owner --same-permissions
/bin/sh /stage/run.sh </dev/null >&2
size=$(stat -c %s /result.tar)
[ "$size" -le "$1" ] || exit 0
cat /result.tar
printf '%016d' "$size"
