# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: tslib.h
pkg-config: tslib
libraries: ts
programs: >-
  ts_calibrate ts_conf ts_finddev ts_harvest ts_print ts_print_mt ts_print_raw ts_test ts_test_mt ts_uinput ts_verify
