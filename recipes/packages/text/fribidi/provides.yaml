# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  fribidi-arabic.h fribidi-begindecls.h fribidi-bidi-types-list.h fribidi-bidi-types.h fribidi-bidi.h fribidi-brackets.h
  fribidi-char-sets-list.h fribidi-char-sets.h fribidi-common.h fribidi-config.h fribidi-deprecated.h fribidi-enddecls.h
  fribidi-flags.h fribidi-joining-types-list.h fribidi-joining-types.h fribidi-joining.h fribidi-mirroring.h
  fribidi-shape.h fribidi-types.h fribidi-unicode-version.h fribidi-unicode.h fribidi.h fribidi/
pkg-config: fribidi
libraries: fribidi
programs: fribidi
