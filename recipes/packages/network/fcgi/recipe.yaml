description: The FastCGI library, and cgi-fcgi
license: OML
cpe: fastcgi:fcgi
version: 2.4.5
source: debian:libfcgi
build: autotools
languages: c++
smoke: cgi-fcgi -bind -connect /tmp/nobody </dev/null 2>&1 | grep -q 'Could not connect'
buildroot: BR2_PACKAGE_LIBFCGI
