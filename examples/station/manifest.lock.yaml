# Pins sources. Commit this file. "embtk-docker lock" writes it, and moves the pins.
# Files on devices belong to the numbers of these users and groups, so those never move.
format: 2
accounts:
  users:
    messagebus: 81
    systemd-network: 100
    systemd-resolve: 101
    systemd-timesync: 102
    station: 1000
  groups:
    messagebus: 81
    systemd-journal: 100
    cdrom: 101
    input: 102
    kvm: 103
    lp: 104
    render: 105
    sgx: 106
    tape: 107
    systemd-network: 108
    systemd-resolve: 109
    systemd-timesync: 110
    station: 1000
