# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: alsa/ asoundlib.h sys/asoundlib.h
pkg-config: alsa
libraries: asound
programs: aserver
