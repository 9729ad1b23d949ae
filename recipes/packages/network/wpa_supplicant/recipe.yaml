description: Joins Wi-Fi networks, with WPA2, WPA3 and 802.1X
license: BSD-3-Clause
cpe: w1.fi:wpa_supplicant
version: '2.10'
source: debian:wpa
patches: [debian:wpa]
options:
  interface: { default: wlan0, help: The interface that the service waits for and uses. }
  enterprise: { default: true, help: 'Sign in with EAP-TLS, PEAP and TTLS.' }
  access-point: { default: false, help: 'Also act as a simple access point, for setting a device up.' }
build: make
source-dir: wpa_supplicant
depends: [libnl, openssl]
files: [files]
make-args: [BINDIR=/usr/sbin]
steps:
  configure: cp "$FILES/build.config" .config
  after-install: |
    install -D -m 0600 "$FILES/wpa_supplicant.conf" "$DESTDIR/etc/wpa_supplicant.conf"
    install -D "$FILES/start.sh" "$DESTDIR/usr/libexec/wpa_supplicant-start"
when:
  - if: { enterprise: true }
    make-args:
      [CONFIG_EAP_TLS=y, CONFIG_EAP_PEAP=y, CONFIG_EAP_TTLS=y, CONFIG_EAP_MSCHAPV2=y, CONFIG_EAP_GTC=y, CONFIG_PKCS12=y]
  - if: { access-point: true }
    make-args: [CONFIG_AP=y]
services:
  wpa_supplicant: { command: '/usr/libexec/wpa_supplicant-start ${{ interface }}', restart: always }
# The test vector of IEEE 802.11i.
smoke: wpa_passphrase IEEE password | grep -q psk=f42c6fc52df0ebef9ebb4b90b38a5f90 && wpa_supplicant -h | grep -q nl80211
cost: 60
buildroot: { file: buildroot.yaml }
