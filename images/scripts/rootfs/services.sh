#!/bin/sh
# Functions that have the init system's recipe write each service. They follow those of gather.sh.
mkdir /build/service-writer
tar -xf /stage/service-writer.tar -C /build/service-writer

# write_service NAME COMMAND USER RESTART AFTER RANK
write_service() {
  begin_origin "the service $1"
  mkdir -p "/build/services/$1"
  DESTDIR=/build/services/$1 FILES=/build/service-writer SERVICE_NAME=$1 SERVICE_COMMAND=$2 SERVICE_USER=$3 \
    SERVICE_RESTART=$4 SERVICE_AFTER=$5 SERVICE_RANK=$6 sh -e /build/service-writer/write.sh
  copy_runtime "/build/services/$1" . '^$'
}

# check_service NAME PROGRAM
check_service() {
  case $2 in */*) places=/ ;; *) places='/usr/sbin /usr/bin /sbin /bin' ;; esac
  for place in $places; do
    if [ -L "$ROOTFS$place/$2" ]; then return; fi
    if [ -f "$ROOTFS$place/$2" ] && [ -n "$(find "$ROOTFS$place/$2" -perm /111)" ]; then return; fi
  done
  echo "the service $1 runs $2, which is no program of the image. Correct its \"command\", or install the program." >>"$WARNINGS"
}
