# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  libavcodec/ libavdevice/avdevice.h libavdevice/version.h libavdevice/version_major.h libavfilter/avfilter.h
  libavfilter/buffersink.h libavfilter/buffersrc.h libavfilter/version.h libavfilter/version_major.h
  libavformat/avformat.h libavformat/avio.h libavformat/version.h libavformat/version_major.h libavutil/
  libswresample/swresample.h libswresample/version.h libswresample/version_major.h libswscale/swscale.h
  libswscale/version.h libswscale/version_major.h
pkg-config: libavcodec libavdevice libavfilter libavformat libavutil libswresample libswscale
libraries: avcodec avdevice avfilter avformat avutil swresample swscale
programs: ffmpeg ffprobe
