# How "new" recognises and reads a project that has this build system.
marks:
  - { in: &project 'pyproject\.toml', find: '^\[(?:build-system|project|tool\.poetry)\]', rank: 75 }
  - { in: 'setup\.py', find: '\bsetup\s*\(', rank: 75 }
debian: [dh-sequence-python3, pybuild-plugin-pyproject]
version:
  - { in: *project, find: '^\[(?:project|tool\.poetry)\]\n(?:(?!\[).*\n)*?version *= *"(\d[^"]*)"' }
description:
  - { in: *project, find: '^description *= *"([^"\n]+)"' }
license:
  - { in: *project, find: '^license *= *"([^"]+)"' }
