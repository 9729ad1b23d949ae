# What the Raspberry Pi 4 and the Compute Module 4 share.
extends: ./raspberrypi.yaml
target: { cpu: cortex-a72, hardening: full }
bootloader:
  raspberrypi: { options: { model: 4 } }
qemu:
  machine: raspi4b
  memory: 2GiB
  # QEMU lacks the board's own Ethernet.
  network: usb-net
  # With QEMU's own address, which is a local one, Linux would name it usb0.
  args: [-global, 'usb-net.mac=00:00:5e:00:53:01']
  without:
    add:
      # The clocks, interrupts and I2C of the HDMI ports.
      - /soc/clock@7ef00000
      - /soc/interrupt-controller@7ef00100
      - /soc/i2c@7ef04500
      - /soc/i2c@7ef09500
      # QEMU has the card where the board has its Wi-Fi, whose power comes through the firmware's GPIO.
      - /soc/mmc@7e300000:mmc-pwrseq
      # So that the card is mmcblk0 there, as it is on a board whose overlay gives its own controller that number.
      - /emmc2bus
      - /aliases:mmc0
