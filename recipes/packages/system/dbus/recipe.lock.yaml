# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:dbus:
    version: 1.16.6-0+deb13u1
    url: https://security.debian.org/debian-security/pool/updates/main/d/dbus/dbus_1.16.6.orig.tar.xz
    sha256: b22886548ec21a2a8347b47f32f0b97ec911c4cac86c421dc1e9ac52ed4d354a
    apt: dbus/trixie-security
    snapshot: 80acfa80ea25b53ab4c47bc70f002bb70f05e376
