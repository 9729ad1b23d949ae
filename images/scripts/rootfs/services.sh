#!/bin/sh
# Functions that have the init system's recipe write each service. They follow those of gather.sh.
mkdir /build/service-writer
tar -xf /stage/service-writer.tar -C /build/service-writer

# write_service NAME PACKAGE COMMAND USER RESTART AFTER RANK
write_service() {
  begin_origin "the service $1"
  mkdir -p "/build/services/$1"
  : >"/build/rivals-$1"
  DESTDIR=/build/services/$1 FILES=/build/service-writer PACKAGE_FILES=/build/package-$2 RIVALS=/build/rivals-$1 \
    SERVICE_NAME=$1 SERVICE_COMMAND=$3 SERVICE_USER=$4 SERVICE_RESTART=$5 SERVICE_AFTER=$6 SERVICE_RANK=$7 \
    sh -e /build/service-writer/write.sh
  for rival in $(rivals_of "$1"); do
    if [ ! -e "/build/services/$1$rival" ] || [ -e "/build/package-$2$rival" ]; then continue; fi
    fail "the service $1 would replace $rival, from $(last_origin "$rival"). Rename the service, or add" \
      "\"rootfs: { remove: [$(yaml_text "$rival")] }\" to that package."
  done
  copy_runtime "/build/services/$1" . '^$'
}

# rivals_of NAME: the files of the tree that the init system would take for this service, as its writer has listed them.
rivals_of() {
  while read -r pattern; do
    # shellcheck disable=SC2086 # It is a pattern.
    for file in "$ROOTFS"$pattern; do [ ! -e "$file" ] || echo "${file#"$ROOTFS"}"; done
  done <"/build/rivals-$1"
}

# check_service NAME PACKAGE: a service may take the place of its own package's file, and of no other.
check_service() {
  for rival in $(rivals_of "$1"); do
    [ ! -e "/build/services/$1$rival" ] || continue
    from=$(last_origin "$rival")
    [ "$from" = "the package $2" ] ||
      refuse "the service $1 has the name of $rival, from $from. To keep both, rename the service. To have the service" \
        "in its place, add \"remove: [$(yaml_text "$rival")]\" under \"rootfs\"."
  done
}
