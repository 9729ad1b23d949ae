# What "import" makes of Buildroot's symbols for this recipe. See "Names in Buildroot" in docs/extending.md.
keys:
  BR2_PACKAGE_PYTHON3_CODECSCJK: { options: { cjk: true } }
  BR2_PACKAGE_PYTHON3_PYEXPAT: { options: { xml: true } }
  # Buildroot's always has it.
  BR2_PACKAGE_PYTHON3: { options: { ctypes: true } }
covers: [BR2_PACKAGE_PYTHON3_PY_PYC, BR2_PACKAGE_PYTHON3_UNICODEDATA, BR2_PACKAGE_PYTHON3_ZLIB]
advice:
  BR2_PACKAGE_PYTHON3_PY*_ONLY: Modules have both their source and their .pyc. Drop either with "post-build".
