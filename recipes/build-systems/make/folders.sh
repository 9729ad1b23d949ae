#!/bin/sh
# Many Makefiles derive these folders from the prefix, which is right for /usr/local and wrong for /usr. Setting them
# on make's command line would also overrule a Makefile whose own value is right, such as /etc/NAME.
[ "$PREFIX" = /usr ] || exit 0
names='sysconfdir|localstatedir|runstatedir|sharedstatedir|etcdir|vardir|confdir'
find /build/src -type f \( -name GNUmakefile -o -name '[Mm]akefile' -o -name '*.mk' \) -exec sh -ec 'for file; do
    time=$(stat -c %y "$file")
    sed -i -E "$0" "$file"
    touch -d "$time" "$file"
  done' "s#^(($names)[ \t]*[:?]?=[ \t]*(\\\$[({]DESTDIR[)}])?)\\\$[({]prefix[)}]/(etc|var)\\b#\\1/\\4#I" {} +
