description: The waf script that ships with the source
tools: [python]
env:
  # Python's sets would otherwise be in a different order in each run.
  PYTHONHASHSEED: '0'
  PYTHONPATH: /build/python
  # Old copies of waf give pages of warnings about their own code.
  PYTHONWARNINGS: ignore
steps:
  configure: { file: configure.sh }
  build: { file: build.sh }
  install: { file: install.sh }
  after-install: { file: ../make/tidy.sh }
