#!/bin/sh
# Functions that keep files from one start to the next. They come after those of fstab.sh.
# shellcheck disable=SC2154 # The build writes the settings.

# A bind of .persist/v1 on the partition or on a writable root, which holds clock, machine-id, seed/ and paths/.
# Unlike that path, it cannot be moved by whoever owns the partition's top.
store=/run/storage/store

# advance_clock SECONDS: a clock without a battery starts in 1970.
advance_clock() {
  [ "$(date +%s)" -ge "$1" ] || date -s "@$1" >/dev/null
}

# name_of PATH: sets $name. Each path has a copy of its own, so one that is added later cannot be taken as copied.
name_of() {
  name='' rest=${1#/}/
  while [ -n "$rest" ]; do name=$name%${rest%%/*} rest=${rest#*/}; done
}

open_store() {
  [ -z "$store_point" ] || ! lies_in "$store_point" "$waiting $failed" || return
  top=$store_point/.persist
  # A user who owns the partition's top must not be able to slip files in.
  if [ "$store_has_owners" = true ] && { [ -L "$top" ] || { [ -e "$top" ] && [ ! -O "$top" ]; }; }; then
    mv "$top" "$(mktemp -d "$top.foreign.XXXXXX")" || return
  fi
  [ -d "$top/v1/paths" ] || (umask 077 && mkdir -p "$top/v1/paths") 2>/dev/null || return
  mkdir "$store"
  mount -o bind "$top/v1" "$store" || { rmdir "$store" && return 1; }
  # Where no mode can close the folder, an empty one covers it.
  [ "$store_has_owners" = true ] || mount -t tmpfs -o ro,mode=0 tmpfs "$top"
}

# keep PATH: if the store is missing, full or read-only, the path is still writable until the next start.
keep() {
  before_using "$1"
  name_of "$1"
  kept=$store/paths/$name copy=/run/storage/$name
  [ -e "$1" ] || mkdir -p "$1" || return
  if [ -z "$store_point" ] && ! lies_in "$1" /var/log && touch "$1" 2>/dev/null; then return; fi
  if [ "$store_has_owners" = false ] && [ -e "$store" ]; then
    # It lies in memory, and "save" packs it.
    cover_with_copy "$1" "$copy" || return
    [ ! -f "$kept.tar" ] || tar -xpf "$kept.tar" -C /run/storage
  elif [ -e "$store" ] && { [ -e "$kept" ] || copy_whole "$1" "$kept"; } && mount -o bind "$kept" "$1" &&
    [ "$is_writable" = true ]; then
    return
  else
    [ -z "$store_point" ] || say "changes to $1 will not be kept on $store_point"
    touch "$1" 2>/dev/null || cover_with_copy "$1" "$copy"
  fi
}

# An id that the image or a writable root has already stays.
restore_machine_id() {
  [ -f /etc/machine-id ] && [ ! -s /etc/machine-id ] || return 0
  id=''
  [ ! -s "$store/machine-id" ] || read -r id <"$store/machine-id"
  case $id in *[!0-9a-f]*) id='' ;; esac
  if [ ${#id} != 32 ]; then
    id=$(tr -d - </proc/sys/kernel/random/uuid)
    [ "$is_writable" = false ] || { echo "$id" >"$store/machine-id" && sync "$store/machine-id"; }
  fi
  if ! echo "$id" 2>/dev/null >/etc/machine-id; then
    echo "$id" >/run/storage/machine-id && mount -o bind /run/storage/machine-id /etc/machine-id
  fi
}

restore() {
  is_writable=false
  if open_store; then
    [ ! -f "$store/clock" ] || advance_clock "$(date -r "$store/clock" +%s)"
    ! touch "$store/clock" 2>/dev/null || is_writable=true
  fi
  # It replaces the seed before it lets the kernel count on it, so none is used twice.
  if [ "$is_writable" = true ]; then seedrng -d "$store/seed" >/dev/null & fi
  restore_machine_id
  for each in $persist; do keep "$each"; done
}
