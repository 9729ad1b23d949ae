description: The device tree overlays of the manifest's "kernel"
internal: true
compiler: none
build-depends: [linux]
tools: [mkimage]
env:
  DTBS: ${{ kernel-dtbs }}
  OVERLAYS: ${{ kernel-overlays }}
script: { file: install.sh }
cost: 2
