description: The original nc, which reads and writes TCP and UDP connections
license: LicenseRef-netcat
version: '1.10'
source: debian:netcat
patches: [debian:netcat]
# It passes numbers for printf through parameters that it declares as pointers.
cflags: [-std=gnu17, -Wno-int-conversion]
script: |
  $CC $CPPFLAGS $CFLAGS $LDFLAGS -DLINUX -DTELNET -DDEBIAN_VERSION='"${{ version }}"' -o nc netcat.c
  install -D nc "$DESTDIR/usr/bin/nc"
  ln -s nc "$DESTDIR/usr/bin/netcat"
smoke: >-
  echo carried | netcat -n -q 1 -l -s 127.0.0.1 -p 17000 & until netcat -n 127.0.0.1 17000 </dev/null | grep carried; do sleep 1; done
