description: A configure script from Autoconf, then make
# Only the unpacked source tells whether autoreconf must run, so the tools are always there.
tools: [autotools]
steps:
  prepare: [{ file: ../make/line-ends.sh }, { file: prepare.sh }]
  configure: { file: configure.sh }
  build: { file: ../make/build.sh }
  install: { file: ../make/install.sh }
  after-install: { file: ../make/tidy.sh }
when:
  - if: { kind: target }
    steps:
      after-configure: { file: libtool.sh }
    env:
      # configure cannot run a target program, so it assumes the worst. These hold for every supported C library.
      ac_cv_func_malloc_0_nonnull: 'yes'
      ac_cv_func_realloc_0_nonnull: 'yes'
      ac_cv_func_memcmp_working: 'yes'
      ac_cv_func_mmap_fixed_mapped: 'yes'
      ac_cv_func_chown_works: 'yes'
      ac_cv_func_strcoll_works: 'yes'
      ac_cv_func_lstat_dereferences_slashed_symlink: 'yes'
      ac_cv_func_lstat_empty_string_bug: 'no'
      ac_cv_func_stat_empty_string_bug: 'no'
      # AC_CHECK_FILE stops a cross build unless it is given the answer.
      ac_cv_file__dev_ptmx: 'yes'
      ac_cv_file__dev_random: 'yes'
      ac_cv_file__dev_urandom: 'yes'
      ac_cv_file__dev_zero: 'yes'
