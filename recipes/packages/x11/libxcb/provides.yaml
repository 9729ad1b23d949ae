# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: xcb/
pkg-config: >-
  xcb xcb-composite xcb-damage xcb-dbe xcb-dpms xcb-dri2 xcb-dri3 xcb-glx xcb-present xcb-randr xcb-record xcb-render
  xcb-res xcb-screensaver xcb-shape xcb-shm xcb-sync xcb-xf86dri xcb-xfixes xcb-xinerama xcb-xinput xcb-xkb xcb-xtest
  xcb-xv xcb-xvmc
libraries: >-
  xcb xcb-composite xcb-damage xcb-dbe xcb-dpms xcb-dri2 xcb-dri3 xcb-glx xcb-present xcb-randr xcb-record xcb-render
  xcb-res xcb-screensaver xcb-shape xcb-shm xcb-sync xcb-xf86dri xcb-xfixes xcb-xinerama xcb-xinput xcb-xkb xcb-xtest
  xcb-xv xcb-xvmc
