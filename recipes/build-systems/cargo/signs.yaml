# How "new" recognises and reads a project that has this build system.
marks:
  - { in: &manifest 'Cargo\.toml', find: '^\[(?:package|workspace)\]', rank: 70 }
debian: [dh-cargo, dh-sequence-cargo]
version:
  - { in: *manifest, find: '^\[(?:workspace\.)?package\]\n(?:(?!\[).*\n)*?version *= *"(\d[^"]*)"' }
description:
  - { in: *manifest, find: '^description *= *"([^"\n]+)"' }
license:
  - { in: *manifest, find: '^license *= *"([^"/]+)"' }
