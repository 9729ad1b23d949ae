#!/bin/sh
# keep-slot: tells U-Boot that this slot has started. A new one must first come up whole and pass "health".
# keep-slot status: prints the running slot, and "kept" or "trial".
# shellcheck source-path=SCRIPTDIR source=functions.sh
. /usr/lib/slots/functions.sh

fail() {
  echo "keep-slot: $*" >&2
  exit 1
}

# The console is where somebody may be looking, and the log is where somebody looks later.
say() {
  echo "$*"
  echo "keep-slot: $*" 2>/dev/null >/dev/console
}

# The kernel has started this timer. A "V" before the file is closed stops it.
stop_timer() {
  case $command_line in *softdog.soft_active_on_boot=1*) ;; *) return ;; esac
  for each in /sys/class/watchdog/*; do
    if grep -qsx 'Software Watchdog' "$each/identity"; then printf V >"/dev/${each##*/}"; fi
  done
}

# dm-verity finds a changed block only when it is read, and then restarts the board. That must count against this try.
read_whole_root() {
  device_under /
  [ "$backing" = "$device" ] || { node_of "$device" && cat "$node" >/dev/null; }
}

# until_passed NAME COMMAND…: the last line of /run/slot-health says what the trial is waiting for.
until_passed() {
  name=$1
  shift
  echo "$name has not ended." >/run/slot-health
  until "$@" </dev/null >/run/slot-health.new 2>&1; do
    status=$?
    said=$(tail -n 1 /run/slot-health.new)
    { sed '$d' /run/slot-health.new; echo "$name ended with status $status${said:+: $said}"; } >/run/slot-health
    sleep 1
  done
}

# shellcheck disable=SC2154 # It is one of the settings.
judge() {
  echo 'The start has not ended.' >/run/slot-health
  read -r elapsed _ </proc/uptime
  (
    sleep $((timeout > ${elapsed%.*} ? timeout - ${elapsed%.*} : 0))
    reason="slot $slot has not passed in $timeout seconds, so the board restarts."
    say "$reason $(tail -n 1 /run/slot-health)"
    { echo "$reason" && grep ^VERSION_ID= /etc/os-release; tail -n 50 /run/slot-health; } >/var/lib/rauc/last-failure
    reboot
  ) </dev/null >/dev/null 2>&1 &
  limit=$!
  /usr/lib/slots/wait-until-up || return
  # A release whose RAUC does not work could never be replaced.
  until_passed '"rauc status"' rauc status
  until_passed '"health"' sh -e /usr/lib/slots/health
  kill "$limit"
}

[ -n "$slot" ] || fail 'this system was not started from a slot'
link_partitions
read_standing || fail 'the choice of slot cannot be read'

case $1 in
  status) if [ "$standing" = trial ]; then echo "$slot trial"; else echo "$slot kept"; fi && exit ;;
  ?*) fail 'usage: keep-slot [status]' ;;
esac

[ "$standing" != trial ] || judge || fail "slot $slot is not kept"
stop_timer
read_whole_root || { reboot; fail 'the root cannot be read'; }
# shellcheck disable=SC2154 # It is one of the settings.
set -- "BOOT_${slot}_LEFT" "$tries"
before=$standing
read_standing || fail 'the choice of slot cannot be read'
case $before:$standing in
  trial:trial) fw_setenv "$@" BOOT_KEPT "$slot" && say "slot $slot is kept" ;;
  trial:*) say "slot $slot is not kept, since the other has been chosen" ;;
  # Power cuts in a row also use up a slot's tries. They must not take a device back to its old version for good.
  stand-in:stand-in) fw_setenv "$@" "BOOT_${kept}_LEFT" 1 && say "slot $slot stands in for slot $kept, which did not start" ;;
  *) fw_setenv "$@" ;;
esac
