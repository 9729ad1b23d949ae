#!/bin/sh
# Functions that check and mount the lines of /etc/fstab, which the build has put in order.
# shellcheck disable=SC2154 # The build writes the settings: see images/scripts/rootfs/mounts.sh.
# shellcheck source=/dev/null
. /usr/lib/storage/settings

# The lines that are still to be mounted.
later=/run/storage/later

say() {
  echo "storage: $*" >&2
}

# lies_in PATH FOLDERS: whether the path is one of the folders or below one. Spaces divide them.
lies_in() {
  for folder in $2; do
    case $1/ in "$folder"/*) return 0 ;; esac
  done
  return 1
}

# each_line FUNCTION FILE: calls it with $source, $point, $type, $pass and $all_options set, and with $options, which
# are those for the kernel. As in /proc/mounts, a space in a path is \040.
each_line() {
  [ -f "$2" ] || return 0
  while read -r source point type all_options _ pass _ <&3 || [ -n "$source" ]; do
    case $source in '' | '#'*) continue ;; esac
    case $point in ?*/) point=${point%/} ;; esac
    options='' pass=${pass:-0} all_options=${all_options:-defaults} rest=$all_options,
    while [ -n "$rest" ]; do
      option=${rest%%,*} rest=${rest#*,}
      case $option in
        defaults | auto | noauto | nofail | _netdev | nouser | owner | group | sw | [xX]-* | comment=*) ;;
        user | users) options=${options:+$options,}nosuid,nodev,noexec ;;
        *) options=${options:+$options,}$option ;;
      esac
    done
    "$1" 3<&-
  done 3<"$2"
}

has_option() {
  case ,$all_options, in *,"$1",*) return 0 ;; esac
  return 1
}

# get_option NAME: sets $value, and fails if the line has none.
get_option() {
  value=,$all_options
  case $value in *,"$1"=*) value=${value##*,"$1"=} value=${value%%,*} ;; *) return 1 ;; esac
}

is_system_line() {
  case $point:$type in
    /proc:proc | /sys:sysfs | /dev:devtmpfs | /dev/pts:devpts | /dev/shm:tmpfs | /tmp:tmpfs | /run:tmpfs) return 0 ;;
  esac
  return 1
}

is_bind() {
  has_option bind || has_option rbind
}

is_network_line() {
  case $type in nfs* | cifs | smb* | fuse.sshfs) return 0 ;; esac
  has_option _netdev
}

# holds_files FOLDER
holds_files() {
  for entry in "$1"/* "$1"/.[!.]* "$1"/..?*; do
    if [ -e "$entry" ] || [ -L "$entry" ]; then [ "$entry" = "$1/lost+found" ] || return 0; fi
  done
  return 1
}

# mount_in_memory FOLDER OPTIONS: a tmpfs takes the owner, mode and content of the folder that it covers, which is still
# within reach as ".". Over an empty folder of root's with the usual mode, it is open to all, as on any other system.
mount_in_memory() (
  cd "$1" || exit
  top=$(stat -c mode=%a,uid=%u,gid=%g, .)
  holds_files . || [ "$top" != mode=755,uid=0,gid=0, ] || top=''
  mount -t tmpfs -o "$top${2:-rw}" tmpfs "$1" || exit
  ! holds_files . || find . -mindepth 1 -maxdepth 1 -exec cp -a {} "$1" \;
)

# cover_with_copy PATH COPY
cover_with_copy() {
  rm -rf "$2" && cp -a "$1" "$2" && mount -o bind "$2" "$1"
}

# On a read-only root, /var is a copy in memory. On any root, what changes all the time stays off the flash. This comes
# after a mount on /var itself, and before the first one below it.
settle_var() {
  [ ! -e /run/storage/var-settled ] || return 0
  : >/run/storage/var-settled
  touch /var 2>/dev/null || cover_with_copy /var /run/var
  for pair in run:/run lock:/run/lock log:/run/var-log; do
    folder=/var/${pair%:*} copy=${pair#*:}
    [ ! -L "$folder" ] || continue
    if [ ! -d "$folder" ]; then
      mkdir -p "$folder" "$copy"
    elif [ "$copy" != /run ] || holds_files "$folder"; then
      cp -a "$folder/." "$copy"
    fi
    mount -o bind "$copy" "$folder"
  done
}

# before_using PATH...
before_using() {
  case " $*" in *" /var/"*) settle_var ;; esac
}

# check_filesystem TYPE DEVICE: sets $checked to the status of fsck(8). What is not safe to repair unasked is repaired too.
check_filesystem() {
  for answer in -a -y; do
    report=$("fsck.$1" "$answer" "$2" 2>&1 </dev/null)
    checked=$?
    printf '%s\n' "$report" >>/run/fsck.log
    printf '%s\n' "$report"
    [ "$checked" -ge 4 ] || break
  done
}

# find_device: sets $device, and fails if the line's source is not there yet. The links of /dev/disk need udev.
find_device() {
  case $source in
    /dev/disk/by-uuid/*) device=UUID=${source##*/} ;;
    /dev/disk/by-label/*) device=LABEL=${source##*/} ;;
    /dev/disk/by-partuuid/*) device=PARTUUID=${source##*/} ;;
    /dev/disk/by-partlabel/*) device=PARTLABEL=${source##*/} ;;
    *=\"*\") device=${source%\"} device=${device%%\"*}${device#*\"} ;;
    *) device=$source ;;
  esac
  case $device in *\\*) device=$(printf %b "$device") ;; esac
  case $device in
    UUID=* | LABEL=*) device=$(findfs "$device" 2>/dev/null) ;;
    # BusyBox does not know these two, and its blkid then names no device.
    PARTUUID=* | PARTLABEL=*) device=$(blkid -l -o device -t "$device" 2>/dev/null) && [ -b "$device" ] ;;
    /[!/]*) [ -e "$device" ] || is_bind ;;
  esac
}

# The manifest's partitions get five seconds in all, since a card may be slower than a root that is not on it.
await_device() {
  until find_device; do
    case " $partitions $store_point " in *" $point "*) ;; *) return 1 ;; esac
    [ "$patience" -gt 0 ] || return 1
    patience=$((patience - 1))
    sleep 1
  done
}

turn_swap_on() {
  ! grep -q "^$device " /proc/swaps || return 0
  set -- "$device"
  ! get_option pri || set -- -p "$value" "$@"
  ! has_option discard || set -- -d "$@"
  swapon "$@"
}

# copy_whole FROM TO: a power cut leaves all of the copy or none.
copy_whole() {
  rm -rf "$2.partial"
  if cp -a "$1" "$2.partial" && sync && mv "$2.partial" "$2"; then sync; else rm -rf "$2.partial" && return 1; fi
}

# A file system that the build did not fill gets the covered folder's owner, mode and content while it is new and empty.
mount_device() (
  cd "$target" || exit
  mount -t "$type" -o "$options" "$device" "$target" || exit
  case " $partitions " in *" $point "*) exit 0 ;; esac
  mark=$target/.unfinished-copy
  if [ ! -e "$mark" ]; then
    if has_option nofail || holds_files "$target" || [ "$(stat -c %a:%u:%g "$target")" != 755:0:0 ]; then exit 0; fi
    holds_files . || [ "$(stat -c %a:%u:%g .)" != 755:0:0 ] || exit 0
  fi
  if touch "$mark" 2>/dev/null; then
    sync && cp -a ./. "$target" && sync && rm "$mark"
  fi
  exit 0
)

check_and_mount() {
  if [ "$pass" != 0 ] && [ -e "$device" ]; then
    if [ "$type" = auto ]; then
      found=$(blkid "$device") found=${found##* TYPE=\"} type=${found%%\"*} type=${type:-auto}
    fi
    if command -v "fsck.$type" >/dev/null; then
      check_filesystem "$type" "$device"
      if [ $((checked & 4)) != 0 ]; then
        say "$point cannot be repaired, so it is read-only"
        options=$options,ro
      fi
    fi
  fi
  mount_device
}

mount_line() {
  [ "$type" != swap ] || { turn_swap_on; return; }
  target=$point options=${options:-rw}
  case $target in *\\*) target=$(printf %b "$target") ;; esac
  [ -e "$target" ] || mkdir -p "$target" || return
  if is_bind; then
    [ -e "$device" ] || { mkdir -p "${device%/*}/" && copy_whole "$target" "$device"; } || return
    mount -o "$options" "$device" "$target" || return
    # The kernel takes a bind's own flags only in a second step.
    case $options in *,*) mount -o "remount,$options" "$target" ;; esac
  elif [ "$type" = tmpfs ]; then
    mount_in_memory "$target" "$options"
  elif [ "$type" = overlay ]; then
    ! get_option workdir || mkdir -p "$value"
    # The top of an overlay has the owner and mode of its upper folder.
    if get_option upperdir && [ ! -d "$value" ]; then
      mkdir -p "$value" && chown "$(stat -c %u:%g "$target")" "$value" && chmod "$(stat -c %a "$target")" "$value"
    fi
    mount -t overlay -o "$options" "$device" "$target"
  else
    case $source in
      /* | *=* | ubi* | mtd*) is_network_line || { check_and_mount; return; } ;;
    esac
    mount -t "$type" -o "$options" "$device" "$target"
  fi
}

# needs_one_of FOLDERS: whether the line takes its files from one of them.
needs_one_of() {
  for path in $sources; do
    ! lies_in "$path" "$1" || return 0
  done
  return 1
}

postpone() {
  echo "$source $point $type $all_options 0 $pass" >>"$later"
  [ "$type" = swap ] || waiting="$waiting $point"
}

give_up() {
  if [ "$type" = swap ]; then fault='is not in use'; else fault="is not mounted on $point"; fi
  has_option nofail || say "$source $fault${1:+: $1}"
  [ "$type" = swap ] || failed="$failed $point"
}

take_line() {
  if [ "$point" = / ] || is_system_line || has_option noauto; then return; fi
  sources=$source
  for name in lowerdir upperdir workdir; do
    ! get_option "$name" || sources="$sources $(echo "$value" | tr : ' ')"
  done
  if [ "$phase" = early ]; then
    if is_network_line; then postpone && return; fi
    case ${init:-}:$all_options in systemd:*x-systemd.*) postpone && return ;; esac
  fi
  if lies_in "$point" "$waiting" || needs_one_of "$waiting"; then
    postpone
  elif needs_one_of "$failed"; then
    give_up 'it needs a mount that failed'
  elif ! await_device; then
    if [ "$phase" = last ]; then give_up 'there is no such device'; else postpone; fi
  else
    before_using "$point" "$sources"
    if mount_line; then
      [ "$point" != /var ] || rm -f /run/storage/var-settled
    elif is_network_line && [ "$phase" != last ]; then
      postpone
    else
      give_up
    fi
  fi
}

# mount_table FILE early|late|last: a line whose device or network is not there yet goes to $later, with all that need it.
mount_table() {
  phase=$2 waiting='' failed='' patience=0
  [ "$phase" != early ] || patience=5
  each_line take_line "$1"
}
