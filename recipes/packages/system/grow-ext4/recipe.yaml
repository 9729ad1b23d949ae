description: Makes the last partition and its ext4 fill the card, for the "grow" key of a disk
internal: true
version: '1'
build: script
files: [files]
script: |
  mkdir -p "$DESTDIR/usr/sbin" "$DESTDIR/etc/default"
  for program in grow-partition grow-ext4; do
    $CC $CPPFLAGS $CFLAGS $LDFLAGS -o "$DESTDIR/usr/sbin/$program" "$FILES/$program.c"
  done
  install -D "$FILES/S05grow.sh" "$DESTDIR/etc/init.d/S05grow"
  echo "MOUNT_POINT=$MOUNT_POINT" >"$DESTDIR/etc/default/grow"
