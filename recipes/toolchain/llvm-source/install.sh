#!/bin/sh
rm -r libcxxabi/test libunwind/test

# Python only writes a table for the include-what-you-use tool. Without it, the stages need one tool group fewer.
sed -i '/find_package(Python3/d' runtimes/CMakeLists.txt
# shellcheck disable=SC2016 # These are CMake's variables.
sed -i 's|COMMAND "${Python3_EXECUTABLE}" .*generate_iwyu_mapping.py" "-o"|COMMAND touch|' libcxx/include/CMakeLists.txt

mkdir -p "$DESTDIR$PREFIX/src"
mv /build/src "$DESTDIR$PREFIX/src/llvm"
