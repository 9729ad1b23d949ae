# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: pango-1.0/ pango/
pkg-config: pango pangocairo pangofc pangoft2 pangoot
libraries: pango-1.0 pangocairo-1.0 pangoft2-1.0
programs: pango-list pango-segmentation pango-view
