# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: fastcgi.h fcgi_config.h fcgi_stdio.h fcgiapp.h fcgimisc.h fcgio.h fcgios.h
pkg-config: fcgi fcgi++
libraries: fcgi fcgi++
programs: cgi-fcgi
