# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: gmock/ gtest/
pkg-config: gmock gmock_main gtest gtest_main
libraries: gmock gmock_main gtest gtest_main
