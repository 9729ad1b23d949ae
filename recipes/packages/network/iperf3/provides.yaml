# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: iperf_api.h
libraries: iperf
programs: iperf3
