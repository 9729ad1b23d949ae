#!/bin/sh
# Runs the users' tables of crontab.
tables=/var/spool/cron/crontabs

start() {
  [ -d /var/spool/cron ] || mkdir -p /var/spool/cron
  # Alpine, OpenWrt and Buildroot keep the tables in /etc.
  for folder in /etc/crontabs /etc/cron/crontabs; do
    [ ! -d "$folder" ] || [ -L "$tables" ] || { rmdir "$tables" 2>/dev/null; [ -e "$tables" ] || ln -s "$folder" "$tables"; }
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
