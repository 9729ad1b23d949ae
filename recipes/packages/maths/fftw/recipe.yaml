description: A library of fast Fourier transforms
license: GPL-2.0-or-later
version: 3.3.10
source: debian:fftw3
patches: [debian:fftw3]
options:
  single: { default: false, help: 'Build libfftw3f, for float, in place of the library for double.' }
build: cmake
configure-args: ['-DENABLE_FLOAT=${{ single }}', -DBUILD_TESTS=OFF, -DDISABLE_FORTRAN=ON]
when:
  - unless: { single: true }
    probe: { source: probe.c, pkg-config: fftw3 }
smoke: LD_PRELOAD=$(echo /usr/lib/libfftw3*.so) grep -q libfftw3 /proc/self/maps
cost: 90
