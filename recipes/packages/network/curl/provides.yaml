# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  curl/curl.h curl/curlver.h curl/easy.h curl/header.h curl/mprintf.h curl/multi.h curl/options.h curl/stdcheaders.h
  curl/system.h curl/typecheck-gcc.h curl/urlapi.h curl/websockets.h
pkg-config: libcurl
libraries: curl
programs: curl curl-config wcurl
