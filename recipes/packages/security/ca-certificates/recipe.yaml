description: The certificate authorities that TLS clients trust, Mozilla's and your own
license: MPL-2.0
version: '20250419'
source: debian-binary:ca-certificates
options:
  mozilla: { default: true, help: "Trust Mozilla's list. Without it, only your own authorities are trusted." }
compiler: none
env: { MOZILLA: '${{ mozilla }}' }
script: |
  mkdir -p "$DESTDIR/etc/ssl/certs"
  if [ "$MOZILLA" = true ]; then awk 1 usr/share/ca-certificates/mozilla/*.crt; fi >"$DESTDIR/etc/ssl/certs/ca-certificates.crt"
  # OpenSSL looks here.
  ln -s certs/ca-certificates.crt "$DESTDIR/etc/ssl/cert.pem"
rootfs:
  finish: { script: { file: add-own.sh } }
smoke: sed -n '2,/END/p' /etc/ssl/cert.pem | grep -v END | base64 -d | od -An -N2 -tx1 | grep -q '30 82'
