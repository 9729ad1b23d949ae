# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: boost/
libraries: boost_atomic boost_filesystem
