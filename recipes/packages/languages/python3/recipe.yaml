description: The Python interpreter and its standard library
license: Python-2.0
cpe: python:python
version: 3.13.5
source: debian:python3.13
patches:
  # Debian's security fixes, in an order in which they apply.
  - debian: python3.13
    apply:
      - debian/patches/CVE-????-????.patch
      - debian/patches/CVE-????-?????.patch
      - debian/patches/CVE-*-2.patch
      - debian/patches/ssl-sni-crash.patch
      - debian/patches/ssl-reference-leak.patch
      - debian/patches/dict-use-after-free.patch
options:
  bzip2: { default: false, help: The module bz2. }
  cjk: { default: false, help: 'The codecs for Chinese, Japanese and Korean.' }
  ctypes: { default: false, help: 'The module ctypes, which calls C libraries.' }
  curses: { default: false, help: The module curses. }
  decimal: { default: false, help: 'The module decimal in C. Without this it is in Python, and slower.' }
  readline: { default: false, help: The module readline. }
  sqlite: { default: false, help: The module sqlite3. }
  ssl: { default: false, help: "The module ssl, and OpenSSL's hashes." }
  xml: { default: false, help: The XML parsers. }
  xz: { default: false, help: The module lzma. }
build: autotools
# The host image has the same version, which runs the build's scripts and writes the .pyc files.
tools: [python]
depends: [zlib]
configure-args:
  - --with-build-python=/usr/bin/python3
  - --without-ensurepip
  - --without-static-libpython
  - --disable-test-modules
  - --enable-ipv6
  - --with-system-expat
  - ac_cv_buggy_getaddrinfo=no
  - ac_cv_file__dev_ptc=no
  - py_cv_module__uuid=n/a
# The last step compiles the library, once and in order.
make-args: [COMPILEALL_OPTS=--help]
env: { PYTHONHASHSEED: '0' }
steps:
  after-install: [{ file: tidy.sh }, { file: ../../../build-systems/python/compile.sh }]
when:
  - { if: { kind: host }, refuse: 'the container has Python already. Use "tools: python".' }
  - { if: { bzip2: true }, depends: [bzip2] }
  - { if: { ctypes: true }, depends: [libffi] }
  - { if: { curses: true }, depends: [ncurses] }
  - { if: { readline: true }, depends: [readline] }
  - { if: { sqlite: true }, depends: [sqlite] }
  - { if: { ssl: true }, depends: [openssl] }
  - { if: { xml: true }, depends: [expat] }
  - { if: { xz: true }, depends: [xz] }
  - { if: { curses: false }, configure-args: [py_cv_module__curses=n/a, py_cv_module__curses_panel=n/a] }
  - { if: { decimal: true }, configure-args: [--without-system-libmpdec] }
  - { if: { decimal: false }, configure-args: [py_cv_module__decimal=n/a] }
  - { if: { xml: false }, configure-args: [py_cv_module_pyexpat=n/a, py_cv_module__elementtree=n/a] }
  - if: { cjk: false }
    configure-args:
      - py_cv_module__codecs_cn=n/a
      - py_cv_module__codecs_hk=n/a
      - py_cv_module__codecs_iso2022=n/a
      - py_cv_module__codecs_jp=n/a
      - py_cv_module__codecs_kr=n/a
      - py_cv_module__codecs_tw=n/a
rootfs:
  remove: [/usr/lib/python3.13/config-*, /usr/bin/python3*-config]
smoke: python3 -c 'import asyncio, json, zlib; assert json.loads(zlib.decompress(zlib.compress(b"[42]"))) == [42]'
cost: 200
buildroot: { file: buildroot.yaml }
