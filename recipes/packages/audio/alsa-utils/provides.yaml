# What it installs, for hints. "npm run provides" writes this file.
format: 1
programs: >-
  aconnect alsa-info.sh alsactl alsaucm amidi amixer aplay aplaymidi arecord arecordmidi aseqdump aseqnet axfer iecset
  speaker-test
