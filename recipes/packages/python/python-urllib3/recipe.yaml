description: urllib3, an HTTP client for Python
license: MIT
cpe: python:urllib3
version: 2.3.0
source: debian-binary:python3-urllib3
source-dir: lib/python3/dist-packages
build: python
smoke: python3 -c 'import urllib3; assert urllib3.util.parse_url("http://gateway:8080/").port == 8080'
