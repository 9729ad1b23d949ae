description: pySerial, for serial ports in Python
license: BSD-3-Clause
version: '3.5'
source: debian:pyserial
build: python
smoke: python3 -c 'import serial; port = serial.serial_for_url("loop://"); port.write(b"42"); assert port.read(2) == b"42"'
