# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: fftw3.f fftw3.f03 fftw3.h fftw3l.f03 fftw3q.f03
pkg-config: fftw3
libraries: fftw3
