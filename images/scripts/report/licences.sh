#!/bin/sh
# Copies the licence texts of the sources in /build: the files with the usual names, and the folders of such files.
# A source with none, such as Lua's, states its terms in a README.
for source in /build/*/; do
  case $source in /build/patches/) continue ;; esac
  into=$DESTDIR/${source#/build/}
  into=${into%src/}
  mkdir -p "$into"
  cd "$source" || exit
  find . -maxdepth 3 -xtype f -size -1024k \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'copyright*' \
    -o -iname 'notice*' -o -name '*[-_]LICEN[CS]E*' -o -ipath './licen[cs]es/*' \) ! -name '*.[ch]' -print0 >/tmp/names
  find . -mindepth 3 -maxdepth 4 -type f -size -1024k -path './*/LICENSES/*.txt' -print0 >>/tmp/names
  # The modules that a Go project carries along lie deeper.
  [ ! -d vendor ] || find ./vendor -mindepth 3 -type f -size -1024k \
    \( -name 'LICEN[CS]E*' -o -name 'COPYING*' -o -name 'NOTICE*' \) -print0 >>/tmp/names
  [ -s /tmp/names ] || find . -maxdepth 2 -type f -size -1024k -iname 'readme*' -print0 >/tmp/names
  sort -zu /tmp/names | xargs -0 -r cp --parents --dereference --no-preserve=mode -t "$into"
done
