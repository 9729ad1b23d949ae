# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  libproc2/diskstats.h libproc2/meminfo.h libproc2/misc.h libproc2/pids.h libproc2/slabinfo.h libproc2/stat.h
  libproc2/vmstat.h libproc2/xtra-procps-debug.h
pkg-config: libproc2
libraries: proc2
programs: free pgrep pidof pidwait pkill pmap ps pwdx slabtop sysctl tload top uptime vmstat watch
