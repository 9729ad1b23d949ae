description: Raspberry Pi 4 B
extends: ./parts/raspberrypi.yaml
target: { cpu: cortex-a72, hardening: full }
bootloader:
  raspberrypi: { options: { model: 4 } }
buildroot: BR2_LINUX_KERNEL_INTREE_DTS_NAME=*bcm2711-rpi-4-b* BR2_aarch64
qemu:
  machine: raspi4b
  memory: 2GiB
  dtb: bcm2711-rpi-4-b.dtb
  # QEMU's second UART takes this board's baud divisor for a mask of interrupts, which then never stop.
  command-line: console=ttyAMA0
  without:
    # The clocks, interrupts and I2C of the HDMI ports.
    - /soc/clock@7ef00000
    - /soc/interrupt-controller@7ef00100
    - /soc/i2c@7ef04500
    - /soc/i2c@7ef09500
    # QEMU has the card where the board has its Wi-Fi, whose power comes through the firmware's GPIO.
    - /soc/mmc@7e300000:mmc-pwrseq
