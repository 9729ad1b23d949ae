# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: sigc++-2.0/ sigc++/
pkg-config: sigc++-2.0
libraries: sigc-2.0
