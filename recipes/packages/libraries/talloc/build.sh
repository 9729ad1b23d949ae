#!/bin/sh
# Compiles talloc's one file without Samba's build system, whose header replace.h would otherwise bring these.
IFS=. read -r major minor release <<END
$(sed -n "s/^VERSION = '\(.*\)'/\1/p" wscript)
END
{
  printf '#include <%s.h>\n' errno limits stdbool stdint string sys/auxv sys/param
  printf '#define HAVE_%s 1\n' CONSTRUCTOR_ATTRIBUTE GETAUXVAL INTPTR_T VA_COPY
  printf '#define TALLOC_BUILD_VERSION_%s\n' "MAJOR $major" "MINOR $minor" "RELEASE $release"
} >replace.h
library=libtalloc.so.$major
# shellcheck disable=SC2086 # Each variable is a list of flags.
$CC $CPPFLAGS $CFLAGS $LDFLAGS -fPIC -shared -Wl,-soname,"$library" -o "$library" talloc.c
install -D -t "$DESTDIR$PREFIX/lib" "$library"
ln -s "$library" "$DESTDIR$PREFIX/lib/libtalloc.so"
install -D -m 0644 -t "$DESTDIR$PREFIX/include" talloc.h
