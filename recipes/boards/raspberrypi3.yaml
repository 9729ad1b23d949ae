description: Raspberry Pi 3 B and B+
extends: ./parts/raspberrypi.yaml
target: { cpu: cortex-a53, hardening: full }
bootloader:
  raspberrypi: { options: { model: 3 } }
qemu: { machine: raspi3b, memory: 1GiB, dtb: bcm2837-rpi-3-b.dtb }
