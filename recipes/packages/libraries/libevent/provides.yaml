# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: evdns.h event.h event2/ evhttp.h evrpc.h evutil.h
pkg-config: libevent libevent_core libevent_extra libevent_pthreads
libraries: event event_core event_extra event_pthreads
programs: event_rpcgen.py
