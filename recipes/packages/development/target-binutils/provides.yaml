# What it installs, for hints. "npm run provides" writes this file.
format: 1
programs: addr2line ar elfedit nm objcopy objdump ranlib readelf size strings
