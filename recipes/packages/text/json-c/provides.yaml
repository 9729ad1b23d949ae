# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  arraylist.h debug.h json-c/ json.h json_c_version.h json_config.h json_inttypes.h json_object.h json_object_iterator.h
  json_patch.h json_pointer.h json_tokener.h json_types.h json_util.h json_visit.h linkhash.h printbuf.h
pkg-config: json-c
libraries: json-c
