# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: mosquitto.h mosquitto_broker.h mosquitto_plugin.h mqtt_protocol.h
pkg-config: libmosquitto
libraries: mosquitto
programs: mosquitto mosquitto_passwd mosquitto_pub mosquitto_rr mosquitto_sub
