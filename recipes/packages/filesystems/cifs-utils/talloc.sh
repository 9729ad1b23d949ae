#!/bin/sh
# Compiles talloc without Samba's build system, whose header replace.h would otherwise bring these.
cd /build/samba/lib/talloc || exit
{
  printf '#include <%s.h>\n' errno limits stdbool stdint string sys/auxv sys/param
  printf '#define HAVE_%s 1\n' CONSTRUCTOR_ATTRIBUTE GETAUXVAL INTPTR_T VA_COPY
  sed -n "s/^VERSION = '\(.*\)'/\1/p" wscript | {
    IFS=. read -r major minor release
    printf '#define TALLOC_BUILD_VERSION_%s\n' "MAJOR $major" "MINOR $minor" "RELEASE $release"
  }
} >replace.h
$CC -c talloc.c
$AR rcs libtalloc.a talloc.o
