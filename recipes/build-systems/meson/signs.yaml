# How "new" recognises and reads a project that has this build system.
marks:
  - { in: 'meson\.build', find: '^[ \t]*project\s*\(', rank: 10 }
debian: [meson]
version:
  - { in: 'meson\.build', find: "^[ \\t]*project\\s*\\([^)]*?\\bversion\\s*:\\s*'(\\d[^']*)'" }
license:
  - { in: 'meson\.build', find: "^[ \\t]*project\\s*\\([^)]*?\\blicense\\s*:\\s*(?:'([^']+)'|\\[\\s*'([^']+)'\\s*\\])" }
asks:
  pkg-config:
    { in: &builds '(.*/)?meson\.build', find: "^[^#\\n]*\\bdependency\\(\\s*'([^']+)'(?![^)]*required\\s*:\\s*false)" }
  libraries: { in: *builds, find: "^[^#\\n]*\\bfind_library\\(\\s*'([^']+)'(?![^)]*required\\s*:\\s*false)" }
  programs: { in: *builds, find: "^[^#\\n]*\\bfind_program\\(\\s*'([^']+)'(?![^)]*required\\s*:\\s*false)" }
switches:
  # An option is on unless it says otherwise.
  - in: &options 'meson_options\.txt|meson\.options'
    find: "^[ \\t]*option\\s*\\(\\s*'([\\w-]+)'(?=(?:'[^']*'|[^')])*?type\\s*:\\s*'boolean')(?!(?:'[^']*'|[^')])*?value\\s*:\\s*'?false)"
    off: -D$1=false
    on-by-default: true
  - in: *options
    find: "^[ \\t]*option\\s*\\(\\s*'([\\w-]+)'(?=(?:'[^']*'|[^')])*?type\\s*:\\s*'feature')(?!(?:'[^']*'|[^')])*?value\\s*:\\s*'disabled)"
    off: -D$1=disabled
    on-by-default: true
