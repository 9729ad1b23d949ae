#!/bin/sh
# Functions that bring files into the tree. The planner writes /stage/assemble.sh, a list of calls.
# Each origin of files leaves a list in $DESTDIR/origins, with a zero byte after each item: a title, the names of the
# stages that made the files, then the paths. A folder's ends with a slash. The client's checks read these lists.

fail() {
  echo "error: $*" >&2
  exit 1
}

# refuse MESSAGE: as fail, but the checks that follow still run, and end_checks fails.
refuse() {
  echo "error: $*" >&2
  refused=yes
}

# check COMMAND...: the same for a program that prints its own errors.
check() {
  "$@" || refused=yes
}

end_checks() {
  [ -z "${refused:-}" ]
}

# yaml_text PATH: the path as a manifest must write it.
yaml_text() {
  perl /stage/yaml-text.pl "$1"
}

# begin_origin TITLE [STAGES]
begin_origin() {
  origins=$((${origins:-10000} + 1))
  origin=$DESTDIR/origins/$origins title=$1
  printf '%s\0' "$1" "${2:-}" >"$origin"
}

# last_origin ITEM: the title of the last origin before this one that lists the item.
last_origin() {
  grep -lzxF -e "$1" "$DESTDIR"/origins/* | grep -vxF "$origin" | tail -n 1 | xargs -r head -z -n 1 | tr -d '\0'
}

# origin_of FOLDER
origin_of() {
  last_origin "$1/"
}

# tar replaces a link that is in the way of a folder, so nothing is ever written through a link.
extract() {
  tar --extract --numeric-owner --same-owner --same-permissions --xattrs --xattrs-include=security.capability "$@"
}

# runtime_files FOLDER KEEP REMOVE: lists what belongs in the image, each path after its folder.
# A linker script such as libc.so, and a script such as xml2-config, are development files by their content.
runtime_files() (
  unset LD_PRELOAD
  find "$1" -mindepth 1 -printf '%y/%P\0' | sort -z | FOLDER=$1 KEEP=$2 REMOVE=$3 gawk '
    function holds(file, pattern,  text) {
      RS = "^$"; getline text <file; close(file); RS = "\0"
      return text !~ /^\177ELF/ && text ~ pattern
    }
    function is_for_developers(path, file) {
      if (path ~ ENVIRON["DEVELOPMENT_FILES"]) return 1
      if (!/^f/) return 0
      if (path ~ /^(\/usr)?\/lib[^\/]*\/[^\/]*\.so$/) return holds(file, "(INPUT|GROUP) *\\(")
      return path ~ /^\/usr\/bin\/[^\/]*-config$/ && holds(file, "--cflags")
    }
    function list(path, end,  folder) {
      if (path == "" || path in listed) return
      listed[path]
      folder = path; sub(/\/[^\/]*$/, "", folder); list(folder, "/")
      printf "%s%s%c", path, end, 0
    }
    BEGIN { RS = "\0" }
    { path = substr($0, 2) }
    path !~ ENVIRON["REMOVE"] && (path ~ ENVIRON["KEEP"] || !is_for_developers(path, ENVIRON["FOLDER"] path)) {
      list(path, /^d/ ? "/" : "")
    }
  '
)

# A folder's owner or mode must outlast a later origin that merely has files in it.
restore_special_folders() {
  # shellcheck disable=SC2016 # The inner shell expands these.
  xargs -0 -r -n 3 -a /build/special-folders sh -ec '
    [ ! -d "$2" ] || [ "$(realpath "$2")" != "$2" ] || { chown "$0" "$2" && chmod "0$1" "$2"; }'
}

# Says which path tar could not replace: it is a folder with content, and this origin has something else there.
fail_on_folder() {
  path=$(sed -n 's/^tar: \.\{0,1\}\/\{0,1\}\(.*\): Cannot .*: \(File exists\|Directory not empty\|Is a directory\)$/\/\1/p' /build/tar.log | head -n 1)
  cat /build/tar.log >&2
  [ -n "$path" ] || exit 1
  fail "$title has a file or link at $path, where $(origin_of "$path") has a folder. Move or remove one of the two."
}

# copy_runtime FOLDER KEEP REMOVE: adds what belongs in the image to the tree, and to the origin's list.
copy_runtime() {
  runtime_files "$@" >/build/paths
  cat /build/paths >>"$origin"
  sed -z 's/^/./' /build/paths >/build/members
  tar --create --file=/build/runtime.tar --directory="$1" --format=pax --numeric-owner --no-recursion --null \
    --xattrs --xattrs-include=security.capability --files-from=/build/members
  extract --file=/build/runtime.tar --directory="$ROOTFS" 2>/build/tar.log || fail_on_folder
  find "$1" -mindepth 1 -type d \( ! -perm 755 -o ! -uid 0 -o ! -gid 0 \) -printf "%U:%G\\0%#m\\0$ROOTFS/%P\\0" \
    >>/build/special-folders
}

# begin_package NAME: makes the folder that it is unpacked into, and the link by which give_way finds that.
begin_package() {
  begin_origin "the package $1" "$1"
  mkdir "/build/$origins"
  ln -s "$origins" "/build/package-$1"
}

# package TAR NAME KEEP REMOVE
package() {
  begin_package "$2"
  extract --file="/stage/$1" --directory="/build/$origins"
  copy_runtime "/build/$origins" "$3" "$4"
}

# give_way NAME: where another package has a program in another folder of programs, this one's link of that name leads
# to it. Otherwise a script that names /bin/tar, or the order of PATH, would still find the small one.
give_way() {
  own=/build/package-$1
  for folder in bin sbin usr/bin usr/sbin; do
    LD_PRELOAD='' find "$own/$folder/" -maxdepth 1 -type l -printf "/$folder/%f %l\\n" 2>/dev/null || true
  done | sort >/build/small
  for folder in bin sbin usr/bin usr/sbin; do
    [ -L "$ROOTFS/$folder" ] ||
      LD_PRELOAD='' find "$ROOTFS/$folder/" -maxdepth 1 ! -type d -printf "/$folder/%f %l\\n" 2>/dev/null || true
  done | sort | gawk '
    { name = $1; sub(/.*\//, "", name); target = $2; sub(/.*\//, "", target) }
    FILENAME != "-" { small[$0]; next }
    $0 in small { links[$1] = name; next }
    # A link to the small one would make a circle.
    target != name { full[name] = $1 }
    END { for (link in links) if (links[link] in full) print link, full[links[link]] }
  ' /build/small - | while read -r link program; do
    ln -sfT "$(realpath -sm --relative-to="${link%/*}" "$program")" "$ROOTFS$link"
  done
}

# toolchain STAGES KEEP REMOVE: its libraries are in the image already, which saves sending them.
toolchain() {
  begin_origin 'the toolchain' "$1"
  copy_runtime "$SYSROOT" "$2" "$3"
}

# overlay TAR TITLE
overlay() {
  begin_origin "$2"
  # Nothing is written through a link, and whether it is to go cannot be known.
  tar --list --file="/stage/$1" --quoting-style=literal | gawk 'sub(/\/$/, "") && "/" $0 !~ ENVIRON["REPLACE_LINKS"]' >/build/folders
  while IFS= read -r folder; do
    [ ! -L "$ROOTFS/$folder" ] ||
      fail "$2 has a folder at /$folder, where $(last_origin "/$folder") has a link to $(readlink "$ROOTFS/$folder")." \
        "Move the folder's files to where the link leads. To replace the link, add \"replace-links: [$(yaml_text "/$folder")]\" under \"rootfs\"."
  done </build/folders
  # tar cannot end names with a zero byte, so its escapes are undone here.
  tar --list --file="/stage/$1" --quoting-style=escape | perl -lne '
    s/\\([0-7]{3}|.)/length $1 > 1 ? chr oct $1 : $1 =~ tr{abtnvfr}{\a\b\t\n\013\f\r}r/ge; printf "/%s\0", $_' >/build/paths
  cat /build/paths >>"$origin"
  closed_files /build/paths >/build/closed
  extract --file="/stage/$1" --directory="$ROOTFS" 2>/build/tar.log || fail_on_folder
  close_again /build/closed
}

# closed_files LIST: the owner, mode and path of each listed file of the tree that others cannot read.
closed_files() {
  find "$ROOTFS" -type f ! -perm -o=r -printf '%U:%G %m /%P\0' | gawk -v RS='\0' -v ORS='\0' '
    FILENAME != "-" { listed[$0]; next }
    { path = substr($0, index($0, "/")) }
    path in listed { print $1; print $2; print ENVIRON["ROOTFS"] path }' "$1" -
}

# close_again FILE: what has replaced such a file gets its owner and its readers. It does not inherit a setuid bit.
close_again() {
  # shellcheck disable=SC2016 # The inner shell expands these.
  xargs -0 -r -n 3 -a "$1" sh -ec '
    [ -f "$2" ] && [ ! -L "$2" ] || exit 0
    mode=$((0$1 & 0660))
    case $(stat -c %a "$2") in 7*) mode=$((mode | (mode & 0440) >> 2 | 0$1 & 0111)) ;; esac
    chown "$0" "$2"
    chmod "$(printf %o "$mode")" "$2"'
}

strip_copies() (
  cd copies && "$STRIP" --strip-unneeded --remove-section=.comment "$@"
)

# strip_binaries: one run of the stripper, on copies, since it replaces a file and so would lose its owner and links.
strip_binaries() (
  unset LD_PRELOAD
  mkdir /build/stripped
  cd /build/stripped || exit
  find "$ROOTFS" -type f -size +19c -print0 | sort -z | perl /stage/strippable.pl
  set -- *.link
  [ -L "$1" ] || exit 0
  mkdir copies
  cp --dereference --no-preserve=mode "$@" copies
  # A file that the stripper cannot read stays as it is, and must not hold up the others.
  strip_copies "$@" || for link; do
    strip_copies "$link" || echo "$(readlink "$link") could not be stripped."
  done
  for link; do cat "copies/$link" >"$link"; done
)

# build_paths mend|refuse
build_paths() {
  LD_PRELOAD='' perl /stage/build-paths.pl "$1" "$DESTDIR"/origins/*
}

# build_programs REMOVED WAIVED LENIENT
build_programs() {
  begin_origin 'the manifest'
  perl /stage/build-programs.pl "$origin" "$@"
}
