description: The FastCGI library, and cgi-fcgi
license: OML
cpe: fastcgi:fcgi
version: 2.4.5
source: debian:libfcgi
build: autotools
when:
  - { unless: { languages: c++ }, refuse: it is written in C++. Add c++ to the toolchain's "languages". }
smoke: cgi-fcgi -bind -connect /tmp/nobody </dev/null 2>&1 | grep -q 'Could not connect'
buildroot: BR2_PACKAGE_LIBFCGI
