# What it installs, for hints. "npm run provides" writes this file.
format: 1
programs: gunzip gzexe gzip uncompress zcat zcmp zdiff zegrep zfgrep zforce zgrep zmore znew
