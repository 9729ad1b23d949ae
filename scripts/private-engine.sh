#!/bin/sh
# private-engine.sh start FOLDER [DOCKERD-OPTION…]   starts Docker with all its state in FOLDER, on FOLDER/docker.sock
# private-engine.sh stop FOLDER [SIGNAL]             stops it
# private-engine.sh remove FOLDER                    stops it and deletes FOLDER
# It needs root, or sudo without a password. FOLDER must be a short absolute path, as socket paths are limited.
set -eu
# shellcheck source=scripts/debian.sh
. "$(dirname "$0")/debian.sh"

action=$1 folder=$2
shift 2

if [ "$(id -u)" != 0 ]; then
  may_be_root || { say 'A private engine needs root, or sudo without a password.' && exit 3; }
  as_root env "EMBTK_SOCKET_GROUP=$(id -g)" "$0" "$action" "$folder" "$@"
  exit
fi

# Prints the engine's process id. A pid file that outlived its engine may name some other process by now.
running() {
  pid=$(cat "$folder/pid" 2>/dev/null) && grep -qaF -- "$folder/data" "/proc/$pid/cmdline" 2>/dev/null && echo "$pid"
}

start() {
  ! running >/dev/null || return 0
  mkdir -p "$folder"
  # An engine that was killed leaves these, and the next would wait for a containerd that is gone.
  rm -f "$folder/pid" "$folder/docker.sock" "$folder/x/containerd/containerd.pid"
  # Even an empty file keeps the machine's own daemon.json out.
  [ -f "$folder/daemon.json" ] || echo '{}' >"$folder/daemon.json"
  : >"$folder/log"
  # An engine with no bridge deletes docker0. Where another engine has one, this one gets a network of its own.
  apart=
  [ ! -e /sys/class/net/docker0 ] || apart='unshare --net'
  namespace=embtk-$(echo "$folder" | cksum | cut -d ' ' -f 1)
  # setsid keeps Ctrl-C from the engine, so that the interrupted command can still remove its containers.
  # shellcheck disable=SC2086 # $apart is a command with its option, or nothing.
  setsid $apart dockerd --config-file "$folder/daemon.json" --data-root "$folder/data" --exec-root "$folder/x" \
    --pidfile "$folder/pid" --host "unix://$folder/docker.sock" --group "${EMBTK_SOCKET_GROUP:-0}" \
    --containerd-namespace "$namespace" --containerd-plugins-namespace "$namespace-plugins" \
    --bridge none --iptables=false --ip6tables=false --ip-forward=false --ip-masq=false \
    "$@" </dev/null >>"$folder/log" 2>&1 &
  engine=$!
  tenths=0
  until grep -q "API listen on $folder/docker.sock" "$folder/log"; do
    tenths=$((tenths + 1))
    if [ "$tenths" -gt 1200 ] || ! kill -0 "$engine" 2>/dev/null; then
      kill "$engine" 2>/dev/null || true
      say "The private engine did not start. The end of $folder/log:"
      tail -n 10 "$folder/log" >&2
      exit 3
    fi
    sleep 0.1
  done
}

stop() {
  pid=$(running) || return 0
  kill -s "${1:-TERM}" "$pid"
  tenths=0
  while running >/dev/null; do
    tenths=$((tenths + 1))
    [ "$tenths" != 600 ] || kill -s KILL "$pid"
    sleep 0.1
  done
}

remove() {
  [ -f "$folder/daemon.json" ] || { say "$folder is not the folder of a private engine." && exit 2; }
  stop
  awk -v top="$folder/" 'index($2, top) == 1 { print $2 }' /proc/mounts | sort -r | xargs -r -n 1 umount --lazy
  rm -rf "$folder"
}

case $action in
  start) start "$@" ;;
  stop) stop "$@" ;;
  remove) remove ;;
  *) say 'Usage: private-engine.sh start|stop|remove FOLDER' && exit 2 ;;
esac
