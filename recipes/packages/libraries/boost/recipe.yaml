description: Boost's headers, and those of its compiled libraries that you name
license: BSL-1.0
cpe: boost:boost
version: 1.83.0
languages: c++
source: debian:boost1.83
options:
  libraries: { default: filesystem, help: 'The libraries to compile, such as "log program_options thread".' }
env: { LIBRARIES: '${{ libraries }}' }
steps:
  # Boost's own build tool. Debian's tarball lacks its generated parser.
  build: |
    cd tools/build/src/engine
    bison -y -d -o jamgram.cpp jamgram.y
    env -u CXX -u CXXFLAGS ./build.sh gcc --debug
  install: { file: install.sh }
when:
  - if: { libraries: filesystem }
    probe: { source: probe.cpp, flags: ['-Wl,--no-as-needed', -lboost_filesystem] }
smoke: for file in $(find /usr/lib -name 'libboost_*.so'); do LD_PRELOAD=$file grep -q libboost /proc/self/maps || exit; done
cost: 120
buildroot: { file: buildroot.yaml }
