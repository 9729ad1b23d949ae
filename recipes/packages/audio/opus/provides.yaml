# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  opus.h opus/opus.h opus/opus_defines.h opus/opus_multistream.h opus/opus_projection.h opus/opus_types.h opus_defines.h
  opus_multistream.h opus_projection.h opus_types.h
pkg-config: opus
libraries: opus
