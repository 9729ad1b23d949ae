#!/bin/sh
# Runs the users' tables of crontab.
tables=/var/spool/cron/crontabs

# first_tables FOLDER: a folder that is kept or mounted cannot become a link, so it gets the image's tables, once.
# crond skips a name with a dot.
first_tables() {
  [ ! -e "$tables/.copied" ] || return 0
  mkdir -p "$tables" && chmod 0700 "$tables"
  for table in "$1"/*; do
    [ ! -f "$table" ] || [ -s "$tables/${table##*/}" ] || cp -p "$table" "$tables" || return
  done
  sync && : >"$tables/.copied"
}

start() {
  [ -d /var/spool/cron ] || mkdir -p /var/spool/cron
  # Alpine, OpenWrt and Buildroot keep the tables in /etc.
  for folder in /etc/crontabs /etc/cron/crontabs; do
    if [ ! -d "$folder" ] || [ -L "$tables" ]; then
      continue
    elif grep -qE '^[^ ]+ /var/spool/cron(/crontabs)? ' /proc/mounts; then
      first_tables "$folder"
    else
      rmdir "$tables" 2>/dev/null
      [ -e "$tables" ] || ln -s "$folder" "$tables"
    fi
  done
  [ -d "$tables" ] || mkdir -m 0700 "$tables"
  crond -c "$tables"
}

case $1 in
  start) start ;;
  stop) start-stop-daemon -K -q -o -n crond ;;
  restart) "$0" stop && "$0" start ;;
  *) echo "usage: $0 start|stop|restart" >&2 && exit 2 ;;
esac
