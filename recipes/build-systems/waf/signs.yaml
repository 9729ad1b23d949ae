# How "new" recognises and reads a project that has this build system.
marks:
  - { in: waf, rank: 50 }
version:
  - { in: wscript, find: '^VERSION\s*=\s*[''"](\d[\w.+~-]*)' }
asks:
  pkg-config:
    { in: '(.*/)?wscript', find: '^[^#\n]*check_cfg\([^)]*package\s*=\s*[''"]([^''"]+)(?![^)]*mandatory\s*=\s*False)' }
