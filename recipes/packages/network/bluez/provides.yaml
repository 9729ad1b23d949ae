# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  bluetooth/bluetooth.h bluetooth/bnep.h bluetooth/cmtp.h bluetooth/hci.h bluetooth/hci_lib.h bluetooth/hidp.h
  bluetooth/l2cap.h bluetooth/rfcomm.h bluetooth/sco.h bluetooth/sdp.h bluetooth/sdp_lib.h
pkg-config: bluez
libraries: bluetooth
programs: bluetoothctl
