description: FAT, which boot ROMs, firmware and every desktop system can read
tools: [fat]
label:
  pattern: '^[\w-]{1,11}$'
  rule: up to 11 letters, digits, "_" and "-"
id: serial
partition-type: fat
min-size: 1MiB
ignores-case: true
mount-options: utf8
# mtools would change a name that FAT cannot hold, and follow a link, without a word. It reads a folder's name
# as a pattern. It fills a new file system from the start, so the clusters in use are the first ones.
script: |
  export LC_ALL=C.UTF-8 MTOOLS_SKIP_CHECK=1
  refuse() {
    [ -z "$1" ] || { echo "error: FAT cannot hold $1, $2. Rename or remove it." >&2; exit 1; }
  }
  cd "$FILES"
  refuse "$(find . ! -type d ! -type f -printf '%P' -quit)" 'which is a link'
  refuse "$(find . -mindepth 1 \( -name '*["*:<>?\\|[:cntrl:]]*' -o -name '*[. ]' \) -printf '%P' -quit)" 'because of a character in its name'
  refuse "$(find . -printf '%P\n' | sort -f | uniq -di | head -n 1)" 'since another name differs only in letter case'

  quietly() {
    "$@" </dev/null >/build/log 2>&1 && return
    cat /build/log >&2
    if grep -q 'Disk full' /build/log; then exit 28; else exit 1; fi
  }
  quietly mkfs.vfat --invariant --mbr=n -i "$(echo "$ID" | tr -d -)" -n "$LABEL" -h $((OFFSET / 512)) "$IMAGE"
  find . -mindepth 1 -printf '%P\n' | sort | while IFS= read -r path; do
    folder=$(dirname "/$path" | sed 's/\[/\\[/g')
    if [ -d "./$path" ]; then
      quietly mmd -i "$IMAGE" -D s "::${folder%/}/${path##*/}"
    else
      quietly mcopy -i "$IMAGE" -D s "./$path" "::$folder"
    fi
  done
  fsck.fat -nv "$IMAGE" | awk '
    /bytes per cluster/ { cluster = $1 }
    /^Data area starts at byte/ { start = $6 }
    / files, .* clusters$/ { print 0, start + cluster * $(NF - 1) }' >"$USED"
