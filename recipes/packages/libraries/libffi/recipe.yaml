description: A library that calls functions whose types are known only at run time
license: MIT
cpe: libffi_project:libffi
version: 3.4.8
source: debian:libffi
build: autotools
# It would build in a folder named after the wrong triple, and install in lib64 or lib32 for some ABIs.
configure-args: [--disable-builddir, --disable-multi-os-directory, --disable-docs]
probe: { source: probe.c, pkg-config: libffi }
