# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: pcre2.h pcre2posix.h
pkg-config: libpcre2-8 libpcre2-posix
libraries: pcre2-8 pcre2-posix
programs: pcre2-config pcre2grep
