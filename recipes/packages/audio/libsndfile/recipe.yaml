description: Reads and writes WAV, AIFF and other sound files, as a library and commands
license: LGPL-2.1-or-later
cpe: libsndfile_project:libsndfile
version: 1.2.2
source: debian:libsndfile
patches: [debian:libsndfile]
build: cmake
tools: [python]
configure-args: [-DENABLE_EXTERNAL_LIBS=OFF, -DENABLE_MPEG=OFF, -DBUILD_EXAMPLES=OFF, -DENABLE_CPACK=OFF]
smoke: >-
  printf '.snd\0\0\0\30\377\377\377\377\0\0\0\3\0\0\37\100\0\0\0\1%1600s' >/tmp/a.au && sndfile-convert /tmp/a.au /tmp/a.wav &&
  sndfile-info /tmp/a.wav | grep -q 'Frames *. 800'
