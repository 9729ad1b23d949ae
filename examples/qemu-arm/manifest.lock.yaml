# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
# Files on devices belong to the numbers of these users and groups, so those never move.
format: 2
accounts:
  users:
    app: 1000
  groups:
    app: 1000
