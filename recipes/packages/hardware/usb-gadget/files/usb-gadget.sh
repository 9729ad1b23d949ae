#!/bin/sh
# Describes a USB device in configfs, by /etc/usb-gadget.conf, and gives it to the board's controller.
# "usb-gadget login" offers a login on its serial port.
set -e

if [ "${1:-}" = login ]; then
  until [ -c /dev/ttyGS0 ]; do sleep 1; done
  exec "$(command -v getty || command -v agetty)" -L 115200 ttyGS0 vt100
fi

# shellcheck source=/dev/null
. /etc/usb-gadget.conf
gadgets=/sys/kernel/config/usb_gadget

# A kernel message of this level reaches the console under any init system, even with "quiet".
complain() {
  echo "usb-gadget: $*" >&2
  echo "<3>usb-gadget: $*" >/dev/kmsg || :
}

# One function that fails must not take the others with it: they may be the only way into the board.
add_function() {
  mkdir -p "functions/$1.usb0" && return
  complain "the kernel has no function $1, so the device goes without it."
  return 1
}

# It may be built in. The kernel loads each function's module by itself.
[ -d "$gadgets" ] || modprobe -q libcomposite || :
grep -q ' /sys/kernel/config ' /proc/mounts || mount -t configfs configfs /sys/kernel/config
mkdir -p "$gadgets/board"
cd "$gadgets/board"
[ -z "$(cat UDC)" ] || exit 0

# The computer remembers a device by its serial number and its Ethernet address, so both stay the same at each start.
for file in /proc/device-tree/serial-number /etc/machine-id /proc/sys/kernel/hostname; do
  number=$(tr -d '\0\n' 2>/dev/null <"$file") && [ -n "$number" ] && break
done
octets=$(echo "$number" | md5sum | cut -c 1-10 | sed 's/../:&/g')

echo "$VENDOR_ID" >idVendor
echo "$PRODUCT_ID" >idProduct
# This class says that each function has several interfaces, which Windows must be told.
echo 0xef >bDeviceClass
echo 0x02 >bDeviceSubClass
echo 0x01 >bDeviceProtocol
mkdir -p strings/0x409 configs/c.1
echo "$number" >strings/0x409/serialnumber
printf '%s\n' "${PRODUCT:-$(uname -n)}" >strings/0x409/product
echo 500 >configs/c.1/MaxPower

# A run that failed may have left these, and a function that is in use cannot be changed.
rm -f os_desc/c.1 configs/c.1/*.usb0
if [ "$ETHERNET" != none ] && add_function "$ETHERNET"; then
  echo "02$octets" >"functions/$ETHERNET.usb0/dev_addr"
  echo "06$octets" >"functions/$ETHERNET.usb0/host_addr"
fi
if [ "$ETHERNET" = ncm ] && [ -d functions/ncm.usb0/os_desc/interface.ncm ]; then
  # Windows 10 chooses its driver by these.
  echo WINNCM >functions/ncm.usb0/os_desc/interface.ncm/compatible_id
  echo 0xcd >os_desc/b_vendor_code
  echo MSFT100 >os_desc/qw_sign
  echo 1 >os_desc/use
  ln -s configs/c.1 os_desc
fi
[ "$SERIAL" = none ] || add_function acm || :
if [ -n "$STORAGE" ] && add_function mass_storage; then
  medium=$PWD/functions/mass_storage.usb0/lun.0/file
  if [ ! -e "$STORAGE" ]; then
    complain "$STORAGE is not there, so the computer gets an empty drive. Once it is, write its name to $medium."
  elif ! printf '%s\n' "$STORAGE" >"$medium"; then
    complain "the kernel does not take $STORAGE as a disk, so the computer gets an empty drive."
  fi
fi
for function in functions/*; do ln -s "$function" configs/c.1; done

# The controller's driver may be a module that is still loading.
[ -n "$(ls /sys/class/udc)" ] || echo 'waiting for a USB device controller'
until set -- /sys/class/udc/* && [ -e "$1" ]; do sleep 1; done
echo "${1##*/}" >UDC
