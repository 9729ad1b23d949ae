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
keeps-files: true
checked-by: dosfstools
kernel-needs: [VFAT_FS, NLS_CODEPAGE_437]
# Those of Linux 6.12, in fs/fat/inode.c.
known-options:
  - uid=\w+|gid=\w+|umask=[0-7]+|dmask=[0-7]+|fmask=[0-7]+|allow_utime=[0-7]+|showexec|rodir|sys_immutable|quiet
  - codepage=\d+|iocharset=[\w-]+|utf8|utf8=\w+|uni_xlate|uni_xlate=\w+|nonumtail|nonumtail=\w+|nocase|check=\w+
  - shortname=(lower|win95|winnt|mixed)|tz=UTC|time_offset=-?\d+|errors=(continue|panic|remount-ro)
  - flush|discard|usefree|debug|dos1xfloppy|nfs|nfs=(stale_rw|nostale_ro)
limits:
  lacks: [links, hard-links, devices, pipes, owners]
  largest-file: 4294967295
  longest-name: 255
  ucs-2: true
  refused-names:
    - { pattern: '["*:<>?\\|\x00-\x1f\x7f]', rule: 'holds a control character or one of " * : < > ? \ |' }
    - { pattern: '[. ]$', rule: ends with a dot or a space }
    - { pattern: '^(con|prn|aux|nul|(com|lpt)[1-4])$', rule: DOS keeps for a device }
# mtools stores a name in the short form alone if it can spell it in a DOS code page, even as "o" for "ő". A reader may
# also assume another code page. With only ASCII to spell in, every other name gets the long form, which is Unicode.
# mtools reads a folder's name as a pattern. It fills a new file system from the start, so the clusters in use are the
# first ones.
# Without -a the file system ends a few sectors before its partition, and TI's boot ROMs refuse that.
# UEFI asks for FAT32 on a fixed disk's ESP. That needs 65,525 clusters, and so 33 MiB: readers tell the type by the count.
script: |
  cd "$FILES"
  if [ -n "$(find . -name '*[! -~]*' -print -quit)" ]; then
    gcc -shared -fPIC -x c -o /build/ascii.so - <<'END'
  #include <dlfcn.h>
  #include <iconv.h>
  #include <string.h>
  iconv_t iconv_open(const char *to, const char *from) {
    __typeof__(&iconv_open) next = dlsym(RTLD_NEXT, "iconv_open");
    return next(strncmp(to, "CP", 2) ? to : "ASCII", from);
  }
  END
    export LD_PRELOAD="/build/ascii.so $LD_PRELOAD"
  fi
  export LC_ALL=C.UTF-8 MTOOLS_SKIP_CHECK=1

  add() {
    "$@" </dev/null >/build/log 2>&1 && return
    cat /build/log >&2
    if grep -q 'Disk full' /build/log; then exit 28; fi
    remedy='Rename it.'
    if grep -q 'No directory slots' /build/log; then remedy='Its folder is full, so move some files into another.'; fi
    echo "error: FAT cannot hold /$path. $remedy" >&2
    exit 1
  }
  set -- -a --invariant --mbr=n -i "$(echo "$ID" | tr -d -)" -n "$LABEL" -h $((OFFSET / 512))
  case $TYPE in ef | c12a7328-f81f-11d2-ba4b-00a0c93ec93b) [ "$SIZE" -lt $((33 << 20)) ] || set -- "$@" -F 32 ;; esac
  mkfs.vfat "$@" "$IMAGE" >/build/log 2>&1 || { cat /build/log >&2 && exit 1; }
  find . -mindepth 1 -printf '%P\n' | sort | while IFS= read -r path; do
    folder=$(dirname "/$path" | sed 's/\[/\\[/g')
    if [ -d "./$path" ]; then
      add mmd -i "$IMAGE" -D s "::${folder%/}/${path##*/}"
    else
      add mcopy -i "$IMAGE" -D s "./$path" "::$folder"
    fi
  done
  fsck.fat -nv "$IMAGE" | awk '
    /bytes per cluster/ { cluster = $1 }
    /^Data area starts at byte/ { start = $6 }
    / files, .* clusters$/ { print 0, start + cluster * $(NF - 1) }' >"$USED"
list: |
  mkdir copy
  LC_ALL=C.UTF-8 MTOOLS_SKIP_CHECK=1 mcopy -i "$IMAGE" -s -n :: copy >&2
  list_folder copy
