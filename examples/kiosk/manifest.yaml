# A kiosk: one Gtk program fills the screen, and the root is read-only. Try it with:
#   embtk-docker run manifest.yaml --boot --screen 5900
# and point a VNC viewer at 127.0.0.1:5900.
name: kiosk
board: vexpress-a9
toolchain: { compiler: clang, libc: musl }
packages:
  busybox:
  xorg-server:
  freefont:
  tickets:
    description: Hands out the numbers of a queue
    source: ./tickets
    depends: [gtk3]
    script: |
      $CC $CFLAGS $LDFLAGS -o tickets tickets.c $(pkg-config --cflags --libs gtk+-3.0)
      install -D tickets "$DESTDIR/usr/bin/tickets"
    services:
      # It ends while the X server is not ready, and is started again.
      tickets: { command: 'env DISPLAY=:0 tickets', user: kiosk, restart: always }
kernel:
  fragments: [./kiosk.config]
rootfs:
  users: [kiosk]
  network: none
  formats: [squashfs]
tests:
  the window is shown:
    boot: true
    timeout: 120
    run: until grep 'tickets.*ready' /var/log/messages; do sleep 1; done
