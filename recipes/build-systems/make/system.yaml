description: A Makefile with an install target
env:
  # These go on make's command line, since many Makefiles set them outright. The flags stay in the environment, where
  # a Makefile can still add to them.
  MAKE_VARIABLES: CC CXX STRIP PREFIX prefix
  prefix: ${{ prefix }}
steps:
  prepare: [{ file: line-ends.sh }, { file: folders.sh }]
  build: { file: build.sh }
  install: { file: install.sh }
  after-install: { file: tidy.sh }
