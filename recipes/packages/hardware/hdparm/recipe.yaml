description: Reads and sets the parameters of SATA disks
license: hdparm
version: '9.65'
source: debian:hdparm
build: make
make-args: [STRIP=true]
smoke: yes 0000 | head -n 256 | hdparm --Istdin | grep -q 'ATA device'
