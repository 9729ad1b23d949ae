#!/bin/sh
# set-servers SOURCE [METRIC NAME-SERVERS DOMAINS TIME-SERVERS]: records what one lease or interface names, or forgets it.
# resolv.conf and the list of time servers are then made again from all sources, in the order of their metrics.
[ -d /run/network ] || mkdir -p /run/network
cd /run/network || exit
umask 022
exec 9>lock && flock 9

if [ $# -gt 1 ]; then
  # A server may send any bytes as domains, line ends included.
  case $4 in *[!A-Za-z0-9._\ -]*) domains='' ;; *) domains=$4 ;; esac
  echo "$2|$3|$domains|$5" >"$1.servers"
else
  rm -f "$1.servers"
fi

[ ! -f time-servers ] || read -r before <time-servers
set -- ./*.servers
[ -f "$1" ] || set -- /dev/null
# A C library asks three name servers at most. So each source's first comes before any one's second.
sort -n "$@" | awk -F '|' '
  function once(kind, word) { return word != "" && !seen[kind, word]++ }
  {
    count = split($2, words, " "); if (count > most) most = count
    for (i = 1; i <= count; i++) server[NR, i] = words[i]
    count = split($3, words, " ")
    for (i = 1; i <= count; i++) if (once("domain", words[i])) domains = domains " " words[i]
    count = split($4, words, " ")
    for (i = 1; i <= count; i++) if (once("time", words[i])) clocks = clocks " " words[i]
  }
  END {
    if (domains != "") print "search" domains
    for (i = 1; i <= most; i++) for (n = 1; n <= NR; n++) if (once("name", server[n, i])) print "nameserver " server[n, i]
    print clocks >"time-servers"
  }' >resolv.conf
mv resolv.conf /run/resolv.conf

# Another system's link may lead to /tmp. A file of the image's own is left alone.
# shellcheck disable=SC3013 # BusyBox's shell has -ef.
if [ -L /etc/resolv.conf ] && [ ! /etc/resolv.conf -ef /run/resolv.conf ]; then
  target=$(readlink -f /etc/resolv.conf)
  case $target in /tmp/* | /var/*) cp /run/resolv.conf copy && mv copy "$target" ;; esac
fi

read -r now <time-servers
[ "$now" = "${before:-}" ] || [ ! -x /etc/init.d/S48ntpd ] || /etc/init.d/S48ntpd restart 9>&-
