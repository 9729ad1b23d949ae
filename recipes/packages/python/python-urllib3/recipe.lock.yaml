# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian-binary:python3-urllib3:
    version: 2.3.0-3+deb13u2
    url: https://ftp.debian.org/debian/pool/main/p/python-urllib3/python3-urllib3_2.3.0-3+deb13u2_all.deb
    sha256: 8132c30c09060562e540025a5d5b1ee9dd3496234c36eab57339e8b94f9e6b38
    apt: python3-urllib3/trixie
    snapshot: 0d5726d1fc60b70a3220175f69052e692e788b02
