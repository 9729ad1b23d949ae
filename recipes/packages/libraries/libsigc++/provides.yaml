# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: sigc++-3.0/ sigc++/
pkg-config: sigc++-3.0
libraries: sigc-3.0
