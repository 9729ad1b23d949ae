#!/bin/sh
# The CC on make's command line overrules a Makefile's, and with it the flags that the Makefile keeps there. Each such
# line is made to add its flags to the cross compiler.
for name in CC CXX; do
  case " ${MAKE_VARIABLES:-} " in *" $name "*) ;; *) continue ;; esac
  compiler='(\$[({]\w+[)}] +|ccache +)?[^ ]*(cc|clang|[gc]\+\+)(-[0-9.]+)?'
  line="^ *(export +)?${name}[ \\t]*(\\+=[ \\t]*|:{0,2}=[ \\t]*${compiler}[ \\t]+)(-|\\\$[({])"
  # shellcheck disable=SC2016 # The inner shell expands these.
  find /build/src -type f \( -name GNUmakefile -o -name '[Mm]akefile' -o -name '*.mk' \) -exec grep -lPZ "$line" {} + |
    xargs -0 -r sh -ec 'for file; do
      time=$(stat -c %y "$file")
      sed -i -E "$0" "$file"
      touch -d "$time" "$file"
    done' "s/$line/override \\1$name += \\6/"
done
