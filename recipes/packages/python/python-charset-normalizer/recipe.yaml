description: Finds the encoding of a text, in Python
license: MIT
version: 3.4.2
source: debian-binary:python3-charset-normalizer
source-dir: lib/python3/dist-packages
build: python
steps:
  # Debian's copies of two modules, compiled for its own machine.
  before-build: rm charset_normalizer/*.so && sed -i 's/^Tag.*/Tag:\ py3-none-any/' ./*.dist-info/WHEEL
smoke: python3 -c 'import charset_normalizer as c; assert c.from_bytes("Grüße".encode("utf-16")).best().encoding == "utf_16"'
