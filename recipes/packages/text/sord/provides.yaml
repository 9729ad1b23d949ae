# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: sord-0/sord/sord.h sord-0/sord/sordmm.hpp sord/sord.h sord/sordmm.hpp
pkg-config: sord-0
libraries: sord-0
programs: sordi
