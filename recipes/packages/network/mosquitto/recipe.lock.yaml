# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
format: 1
downloads:
  debian:mosquitto:
    version: 2.0.21-1
    url: https://ftp.debian.org/debian/pool/main/m/mosquitto/mosquitto_2.0.21.orig.tar.gz
    sha256: 551daff96cd0675faf888f8881536177934424ecc45924fecf94cffe207f6e81
    apt: mosquitto/trixie
    snapshot: b92cdc3b33eb3e69e3381ded44c5e372cb8381e5
