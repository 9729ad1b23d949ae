#!/bin/sh
# Starts, watches and stops the command that is set above. Its output goes to the system log.
# shellcheck disable=SC2154 # write.sh sets the variables.
export PATH=/usr/sbin:/usr/bin:/sbin:/bin
pid_file=/run/services/$name.pid

# Unlike start-stop-daemon, su gives the user's other groups too.
launch() {
  # shellcheck disable=SC2016 # The inner shell expands it.
  if [ "$user" = root ]; then exec "$@"; else exec su -s /bin/sh -c 'exec "$@"' -- "$user" sh "$@"; fi
}

supervise() {
  cd / || exit
  stopping=''
  trap 'stopping=yes' TERM
  until [ -n "$stopping" ]; do
    (launch "$@")
    status=$?
    [ -z "$stopping" ] || break
    echo "ended with status $status"
    case $restart:$status in always:* | on-failure:[!0]*) sleep 1 ;; *) break ;; esac
  done
}

# The log outlasts the service, whose last words would otherwise end it with SIGPIPE.
log() {
  trap '' TERM
  logger -p daemon.info -t "$name" || cat
}

is_running() {
  [ -f "$pid_file" ] && read -r pid <"$pid_file" && grep -qsF -e "${0##*/}" "/proc/$pid/cmdline"
}

start() {
  if is_running; then return; fi
  mkdir -p "${pid_file%/*}" || return
  setsid sh "$0" run </dev/null >/dev/null 2>&1 &
  echo $! >"$pid_file"
}

# Signals go to the whole process group, so the service's children end with it.
stop() {
  is_running || return 0
  kill -TERM "-$pid" 2>/dev/null || kill -TERM "$pid"
  for pause in 0.02 0.08 0.2 0.3 0.4 1 1 1 1 1 1 1 1 1; do
    is_running || break
    sleep "$pause"
  done
  kill -KILL "-$pid" 2>/dev/null
  rm -f "$pid_file"
}

case $action in
  start) start ;;
  stop) stop ;;
  restart) stop && start ;;
  status) if is_running; then echo "$name is running"; else echo "$name is stopped" && exit 3; fi ;;
  run)
    trap : TERM
    supervise "$@" 2>&1 | log
    ;;
  *) echo "usage: $0 start|stop|restart|status" >&2 && exit 2 ;;
esac
