#!/bin/sh
# Has the init system's recipe write each network interface. It follows gather.sh.

# write_interface NAME ADDRESS GATEWAY DNS STATED METRIC
write_interface() {
  mkdir -p "/build/interfaces/$1"
  DESTDIR=/build/interfaces/$1 INTERFACE_NAME=$1 INTERFACE_ADDRESS=$2 INTERFACE_GATEWAY=$3 INTERFACE_DNS=$4 \
    INTERFACE_STATED=$5 INTERFACE_METRIC=$6 sh -e /stage/network-writer.sh
  copy_runtime "/build/interfaces/$1" . '^$'
}
