# How "new" recognises and reads a project that has this build system.
marks:
  - { in: 'CMakeLists\.txt', rank: 30 }
debian: [cmake]
version:
  - { in: 'CMakeLists\.txt', find: '^[ \t]*project\s*\([^)]*?\sVERSION\s+"?(\d[\d.]*)' }
description:
  - { in: 'CMakeLists\.txt', find: '^[ \t]*project\s*\([^)]*?\sDESCRIPTION\s+"([^"$]+)"' }
asks:
  project: { in: &lists '(.*/)?CMakeLists\.txt', find: '^[ \t]*find_package\s*\(\s*([\w+-]+)[^)]*\bREQUIRED' }
  pkg-config:
    in: *lists
    find: '^[ \t]*pkg_(?:check_modules|search_module)\s*\(\s*\S+(?=[^)]*\bREQUIRED)(?:\s+(?:REQUIRED|QUIET|IMPORTED_TARGET|GLOBAL))*\s+([\w.+ <>=-]+?)(?:\s+(?:REQUIRED|QUIET|IMPORTED_TARGET))*\s*\)'
  libraries: { in: *lists, find: '^[ \t]*find_library\s*\(\s*\S+\s+(?:NAMES\s+)?"?([\w+-]+)' }
switches:
  # The build system turns BUILD_TESTING off by itself.
  - in: '(.*/)?CMakeLists\.txt|(cmake/)?[^/]*\.cmake'
    find: '^[ \t]*option\s*\(\s*(?!BUILD_TESTING\s)(\w+)\s+"[^"]*"\s+(?:ON|TRUE|YES|1|"?\$\{\w+\}"?)\s*\)'
    off: -D$1=OFF
    on-by-default: true
  - in: '(.*/)?CMakeLists\.txt|(cmake/)?[^/]*\.cmake'
    find: '^[ \t]*\w*set\s*\(\s*(?!BUILD_TESTING\s)(\w+)\s+(?:ON|TRUE|YES|1)\s+CACHE\s+BOOL'
    off: -D$1=OFF
    on-by-default: true
rules:
  - unless: { in: '(.*/)?CMakeLists\.txt|.*\.cmake', find: '^[ \t]*install\s*\(' }
    why: Its CMake files install nothing. Add "steps.install", which finds what was built in /build/objects.
