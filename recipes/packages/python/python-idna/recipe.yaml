description: International domain names in Python
license: BSD-3-Clause
cpe: kjd:internationalized_domain_names_in_applications
version: '3.10'
source: debian:python-idna
patches: [debian:python-idna]
build: python
smoke: python3 -c 'import idna; assert idna.encode("b\u00fccher") == b"xn--bcher-kva"'
