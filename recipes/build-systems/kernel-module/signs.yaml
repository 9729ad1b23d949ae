# How "new" recognises a project that has this build system.
marks:
  - { in: 'Kbuild|Makefile', find: '^[ \t]*obj-m\s*[:+]?=', rank: 60 }
