#!/bin/sh
# Functions that put each piece of a disk where layout.json names it. The planner writes the calls.

# file INPUT PATH: one of the user's files.
file() {
  install -D -m 0644 "/stage/$1" "$2"
}

# folder TAR PATH: one of the user's folders.
folder() {
  mkdir -p "$2"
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
  mkdir -p "${3%/*}"
  cp --dereference --no-preserve=mode "/build/results/$1/$2" "$3"
}
