# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: i2c/smbus.h
libraries: i2c
programs: >-
  ddcmon decode-dimms decode-edid decode-vaio i2c-stub-from-dump i2cdetect i2cdump i2cget i2cset i2ctransfer
