# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: libxml/ libxml2/
pkg-config: libxml-2.0
libraries: xml2
programs: xml2-config xmlcatalog xmllint
