description: Makes the board a USB device with Ethernet, a serial port or a disk
license: LicenseRef-embtk-docker
version: '1'
options:
  ethernet: { default: ncm, choices: [ncm, ecm, none], help: 'The protocol of usb0. Windows has only ncm.' }
  serial: { default: data, choices: [data, login, none], help: 'What the serial port, /dev/ttyGS0, is for.' }
  storage: { default: '', help: A file or block device of the board that the computer gets as a disk. }
  vendor-id: { default: '0x1d6b', type: text, help: "The default is the Linux Foundation's. A product needs its own." }
  product-id:
    { default: '0x0104', type: text, help: 'With that vendor, the default means "Multifunction Composite Gadget".' }
  product: { default: '', help: The name that the computer shows. The default is the host name. }
compiler: none
files: [files]
env:
  ETHERNET: ${{ ethernet }}
  SERIAL: ${{ serial }}
  STORAGE: ${{ storage }}
  VENDOR_ID: ${{ vendor-id }}
  PRODUCT_ID: ${{ product-id }}
  PRODUCT: ${{ product }}
script: { file: install.sh }
kernel-needs: [USB_GADGET, USB_CONFIGFS]
services:
  usb-gadget: /usr/sbin/usb-gadget
rootfs: { check: needs_modules usb-gadget configfs udc-core libcomposite }
when:
  - if: { ethernet: ncm }
    kernel-needs: [USB_CONFIGFS_NCM]
    rootfs: { check: needs_modules usb-gadget u_ether usb_f_ncm }
  - if: { ethernet: ecm }
    kernel-needs: [USB_CONFIGFS_ECM]
    rootfs: { check: needs_modules usb-gadget u_ether usb_f_ecm }
  - unless: { serial: none }
    kernel-needs: [USB_CONFIGFS_ACM]
    rootfs: { check: needs_modules usb-gadget u_serial usb_f_acm }
  - unless: { storage: '' }
    kernel-needs: [USB_CONFIGFS_MASS_STORAGE]
    rootfs: { check: needs_modules usb-gadget usb_f_mass_storage }
  # A computer that finds no DHCP server gives itself an address in this range.
  - unless: { ethernet: none }
    rootfs: { network: { usb0: { address: 169.254.7.2/16 } } }
  - if: { serial: login }
    services:
      usb-gadget-login: { command: /usr/sbin/usb-gadget login, restart: always }
  - if: { bootloaders: raspberrypi }
    build-depends: { raspberrypi: { options: { usb-peripheral: true } } }
    # Without this the driver is only a host, whatever the device tree says.
    kernel-needs: [USB_DWC2, USB_DWC2_DUAL_ROLE]
  - if: { ethernet: none, serial: none, storage: '' }
    refuse: it has no function left. Turn one on, or remove the package.
smoke: sh -n /usr/sbin/usb-gadget && . /etc/usb-gadget.conf && test -n "$VENDOR_ID"
cost: 1
