# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: pci/config.h pci/header.h pci/pci.h pci/types.h
pkg-config: libpci
libraries: pci
programs: lspci pcilmr setpci update-pciids
