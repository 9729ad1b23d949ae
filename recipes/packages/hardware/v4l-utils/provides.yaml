# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: libv4l-plugin.h libv4l1-videodev.h libv4l1.h libv4l2.h libv4l2rds.h libv4lconvert.h
pkg-config: libv4l1 libv4l2 libv4l2rds libv4lconvert
libraries: v4l1 v4l2 v4l2rds v4lconvert
programs: media-ctl v4l2-ctl
