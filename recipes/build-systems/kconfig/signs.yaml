# How "new" recognises a project that has this build system.
marks:
  - { in: Makefile, find: '^%config\b', rank: 70 }
