description: PyYAML, which reads and writes YAML in Python
license: MIT
cpe: pyyaml:pyyaml
version: 6.0.2
source: debian:pyyaml
build: python
depends: [libyaml]
env: { PYYAML_FORCE_LIBYAML: '1' }
smoke: python3 -c 'import yaml; assert yaml.load("[6, 7]", yaml.CSafeLoader) == [6, 7]'
