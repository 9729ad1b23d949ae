description: CMake, with Ninja
tools: [cmake]
steps:
  configure: { file: configure.sh }
  build: { file: build.sh }
  install: { file: install.sh }
  after-install: { file: ../make/tidy.sh }
