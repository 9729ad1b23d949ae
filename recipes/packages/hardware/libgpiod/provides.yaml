# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: gpiod.h
pkg-config: libgpiod
libraries: gpiod
programs: gpiodetect gpioget gpioinfo gpiomon gpionotify gpioset
