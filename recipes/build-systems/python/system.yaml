description: A Python project with a pyproject.toml or setup.py, or a wheel
depends: [python3]
python: { interpreter: python3 }
tools: [python-build]
build-folders: [.venv, build, dist]
env: { PYTHONHASHSEED: '0' }
steps:
  build: { file: build.sh }
  install: [{ file: install.sh }, { file: requirements.sh }, { file: compile.sh }]
when:
  - unless: { kind: target }
    refuse: >-
      Python packages are built for the firmware only. For the container, use "build: script" with "tools: python".
