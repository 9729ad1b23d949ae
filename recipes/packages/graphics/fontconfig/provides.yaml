# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: fontconfig/fcfreetype.h fontconfig/fcprivate.h fontconfig/fontconfig.h
pkg-config: fontconfig
libraries: fontconfig
programs: fc-cache fc-cat fc-conflist fc-list fc-match fc-pattern fc-query fc-scan fc-validate
