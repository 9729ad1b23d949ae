description: Meson, with Ninja
tools: [meson]
env:
  # Python's sets would otherwise be in a different order in each run.
  PYTHONHASHSEED: '0'
steps:
  configure: { file: configure.sh }
  build: { file: ../cmake/build.sh }
  install: { file: install.sh }
  after-install: { file: ../make/tidy.sh }
