# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  harfbuzz/ hb-aat-layout.h hb-aat.h hb-blob.h hb-buffer.h hb-common.h hb-cplusplus.hh hb-deprecated.h hb-draw.h
  hb-face.h hb-features.h hb-font.h hb-ft.h hb-map.h hb-ot-color.h hb-ot-deprecated.h hb-ot-font.h hb-ot-layout.h
  hb-ot-math.h hb-ot-meta.h hb-ot-metrics.h hb-ot-name.h hb-ot-shape.h hb-ot-var.h hb-ot.h hb-paint.h hb-set.h
  hb-shape-plan.h hb-shape.h hb-style.h hb-unicode.h hb-version.h hb.h
pkg-config: harfbuzz
libraries: harfbuzz
