#!/bin/sh
# Keeps the last 400 KiB of messages in /var/log/messages. Set SYSLOGD_ARGS in /etc/default/syslogd for more options.
# shellcheck source=/dev/null
[ ! -r /etc/default/syslogd ] || . /etc/default/syslogd

# shellcheck disable=SC2086 # It holds several words.
case $1 in
  # Without -L, BusyBox 1.37.0 drops every message.
  start) syslogd -L -s 200 -b 1 $SYSLOGD_ARGS && klogd ;;
  stop) start-stop-daemon -K -q -o -n klogd && start-stop-daemon -K -q -o -n syslogd ;;
esac
