# How "new" recognises a project that has this build system.
marks:
  - { in: 'go\.mod', find: '^module\b', rank: 70 }
debian: [dh-golang, dh-sequence-golang]
