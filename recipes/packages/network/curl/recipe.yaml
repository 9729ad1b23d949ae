description: Transfers data by HTTP, HTTPS, FTP and MQTT, as a command and a library
license: curl
cpe: ['haxx:curl', 'haxx:libcurl']
version: 8.14.1
source: debian:curl
patches: [debian:curl]
options:
  tls: { default: true, help: 'Speak HTTPS, with OpenSSL and ca-certificates.' }
build: cmake
depends: [zlib]
configure-args:
  - -DCURL_USE_OPENSSL=${{ tls }}
  - -DCURL_CA_BUNDLE=/etc/ssl/certs/ca-certificates.crt
  - -DCURL_CA_PATH=none
  - -DCURL_USE_LIBPSL=OFF
  - -DBUILD_EXAMPLES=OFF
  - -DBUILD_LIBCURL_DOCS=OFF
  - -DBUILD_MISC_DOCS=OFF
  - -DENABLE_CURL_MANUAL=OFF
  - -DCURL_DISABLE_LDAP=ON
  - -DCURL_DISABLE_DICT=ON
  - -DCURL_DISABLE_GOPHER=ON
  - -DCURL_DISABLE_SMB=ON
  - -DCURL_DISABLE_TELNET=ON
when:
  - if: { tls: true }
    depends: [openssl, ca-certificates]
    rootfs: { needs: { certificates: { files: /etc/ssl/certs/ca-certificates.crt, from: ca-certificates } } }
smoke: >-
  httpd -f -p 127.0.0.1:18080 -h /etc & trap "kill $!" EXIT;
  curl -fsS --retry 9 --retry-connrefused http://127.0.0.1:18080/passwd | cmp - /etc/passwd
cost: 60
buildroot: { file: buildroot.yaml }
