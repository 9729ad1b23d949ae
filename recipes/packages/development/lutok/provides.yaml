# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  lutok/c_gate.hpp lutok/debug.hpp lutok/exceptions.hpp lutok/operations.hpp lutok/stack_cleaner.hpp lutok/state.hpp
  lutok/state.ipp lutok/test_utils.hpp
pkg-config: lutok
libraries: lutok
