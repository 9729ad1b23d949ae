description: For a package that links with libudev. It comes with systemd, or else with systemd's udev alone.
internal: true
when:
  - { if: { init: systemd }, depends: [systemd] }
  - { unless: { init: systemd }, depends: [systemd-udev] }
