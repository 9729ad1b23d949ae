description: The kernel as a uImage, or as a FIT with its device trees
internal: true
compiler: none
tools: [mkimage]
boot-files: ['${{ kernel-image }}']
env:
  ARCH: ${{ kernel-arch }}
  IMAGE: ${{ kernel-image }}
  DTBS: ${{ kernel-dtbs }}
  OVERLAYS: ${{ kernel-overlays }}
script: { file: install.sh }
cost: 2
