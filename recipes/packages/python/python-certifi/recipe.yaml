description: Tells Python programs where the firmware's certificate authorities are
license: MPL-2.0
version: 2025.1.31
source: debian-binary:python3-certifi
source-dir: lib/python3/dist-packages
build: python
depends: [ca-certificates]
steps:
  # Debian's copy names the system's bundle. Its metadata is in the older form.
  before-build: |
    rm -f certifi/cacert.pem
    info=certifi-${{ version }}.dist-info
    mkdir "$info" && mv ./*.egg-info/PKG-INFO "$info/METADATA" && rm -r ./*.egg-info
    printf 'Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n' >"$info/WHEEL"
rootfs:
  needs: { certificates: { files: /etc/ssl/certs/ca-certificates.crt, from: ca-certificates } }
smoke: python3 -c 'import certifi; assert "BEGIN CERTIFICATE" in certifi.contents()'
