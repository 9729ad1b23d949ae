#!/bin/sh
# RAUC reads and changes the choice of slot through this. It does what RAUC's own code for U-Boot does, except that each
# change is one write, and that a slot on trial gets no more tries: a release that calls "rauc status mark-good" at each
# start and then fails would otherwise never give way.
# shellcheck source-path=SCRIPTDIR source=functions.sh
. /usr/lib/slots/functions.sh
read_standing || exit

is_good() {
  case " $order " in *" $1 "*) ;; *) return 1 ;; esac
  case $(fw_printenv -n "BOOT_$1_LEFT") in '' | 0) return 1 ;; esac
}

others=''
for each in $order; do [ "$each" = "$2" ] || others=$each; done
# shellcheck disable=SC2154 # It is one of the settings.
left=$tries
if [ "$2 $standing" = "$slot trial" ]; then left=$(fw_printenv -n "BOOT_$2_LEFT") || exit; fi

case $1:$3 in
  get-primary:)
    for each in $order; do is_good "$each" && exec echo "$each"; done
    exit 1
    ;;
  get-state:) if is_good "$2"; then echo good; else echo bad; fi ;;
  set-primary:) fw_setenv BOOT_ORDER "$2${others:+ $others}" "BOOT_$2_LEFT" "$left" ;;
  set-state:good) fw_setenv "BOOT_$2_LEFT" "$left" ;;
  set-state:bad) fw_setenv BOOT_ORDER "$others" "BOOT_$2_LEFT" 0 ;;
  *) exit 1 ;;
esac
