#!/bin/sh
# Functions that put each piece of a disk where layout.json names it. The planner writes the calls.

in_the_way() {
  echo "error: a folder under \"files\" has something else at ${1#/build/files/*/}, where a later entry goes." \
    'Give one of the two another path with "as".' >&2
  exit 1
}

# make_folder PATH: one of the user's folders may have brought a link, and what is written through that would be lost.
make_folder() {
  [ "$(realpath -m "$1")" = "$1" ] || in_the_way "$1"
  mkdir -p "$1" || in_the_way "$1"
}

# make_way PATH: makes the folder of a file, and removes what the file replaces.
make_way() {
  make_folder "${1%/*}"
  rm -f "$1" || in_the_way "$1"
}

# piece INPUT PATH: one of the user's files that is only read. It may be large.
piece() {
  make_way "$2"
  ln -s "/stage/$1" "$2"
}

# file INPUT PATH MODE: one of the user's files.
file() {
  make_way "$2"
  install -m "$3" "/stage/$1" "$2"
}

# folder TAR PATH: one of the user's folders.
folder() {
  make_folder "$2"
  tar --extract --same-permissions --file="/stage/$1" --directory="$2"
}

# member STAGE MEMBER PATH: a file of another stage's result. That may be a link to another of its files.
member() {
  if [ ! -d "/build/results/$1" ]; then
    mkdir -p "/build/results/$1"
    tar --extract --file="/stage/results/$1.tar" --directory="/build/results/$1" "./${2%%/*}"
  fi
  if [ ! -f "/build/results/$1/$2" ]; then
    echo "error: stage $1 did not make $2. Check its name in the manifest, and the stage's log." >&2
    exit 1
  fi
  make_way "$3"
  cp --dereference --preserve=mode "/build/results/$1/$2" "$3"
}
