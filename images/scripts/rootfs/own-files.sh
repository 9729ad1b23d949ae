#!/bin/sh
# Functions for the files that overlays and the post-build script have brought. They follow those of gather.sh.

# own_files EXCEPT: prints those that are not folders and do not match the expression, with a zero byte after each.
own_files() {
  EXCEPT=$1 gawk -v RS='\0' -v ORS='\0' '
    FNR == 1 { is_own = /^(the overlay|overlay [0-9]+|the post-build script)$/ }
    FNR > 2 && !/\/$/ { if (is_own) own[$0]; else delete own[$0] }
    END { PROCINFO["sorted_in"] = "@ind_str_asc"; for (path in own) if (path !~ ENVIRON["EXCEPT"]) print path }
  ' "$DESTDIR"/origins/*
}

# drop_litter KEEP: removes what editors and desktops leave in an overlay, and what only keeps an empty folder in Git.
# A backup such as S50app~ would be run at the start.
drop_litter() {
  own_files "$1" | grep -zE '/(\.(empty|gitkeep|gitignore|gitattributes)|Thumbs\.db|desktop\.ini|\.[_#][^/]*|\.[^/]*\.sw[op]|#[^/]*#|[^/]*~)$' |
    perl -0 -MCwd=realpath -lne '
      # A later overlay may have put a link in place of its folder.
      my ($folder) = "$ENV{ROOTFS}$_" =~ m{\A(.*)/}s;
      unlink "$ENV{ROOTFS}$_" if realpath($folder) eq $folder'
}

# check_tree FILE: runs a recipe's check. A name with a line end cannot be listed for it.
check_tree() {
  own_files "$UNCHECKED" | perl -0 -ne 'chomp; print "$_\n" if !/\n/ && lstat "$ENV{ROOTFS}$_"' >/build/own-files
  OWN_FILES=/build/own-files sh -ec '. /stage/modules.sh; . "$0"' "/stage/$1"
}
