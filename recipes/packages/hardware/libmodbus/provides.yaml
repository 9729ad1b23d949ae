# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  modbus-rtu.h modbus-tcp.h modbus-version.h modbus.h modbus/modbus-rtu.h modbus/modbus-tcp.h modbus/modbus-version.h
  modbus/modbus.h
pkg-config: libmodbus
libraries: modbus
