# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: cblas.h f77blas.h openblas_config.h
pkg-config: openblas
libraries: openblas openblas_armv6-r0.3.29
