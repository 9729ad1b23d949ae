#!/bin/sh
if [ "$CGO_ENABLED" != "$([ -n "${CC:-}" ] && echo 1 || echo 0)" ]; then
  echo "its CGO_ENABLED makes every build compile Go's standard library again. To build without cgo, write" \
    '"compiler: none" in its place.' >>"$WARNINGS"
fi
# Go drops what has not been used for days from its cache, and everything in a stage is older than that.
date +%s >"$GOCACHE/trim.txt"

# Only the toolchain's linker knows the loader, and applies the recipe's "ldflags" and the hardening.
mode=$GO_BUILD_MODE link=-linkmode=external
[ "$CGO_ENABLED" = 1 ] || mode=exe link=''
case " ${EMBTK_HARDENING_OFF:-} ${LDFLAGS:-} " in *' all '* | *' pie '* | *' -static '*) mode=exe ;; esac

# Go heeds only the last -ldflags.
eval "set -- $MAKE_ARGS"
previous=''
for argument; do
  shift
  case $previous:$argument in
    -ldflags:* | --ldflags:*) link="$link $argument" ;;
    *:-ldflags=* | *:--ldflags=*) link="$link ${argument#*=}" ;;
    *:-ldflags | *:--ldflags) ;;
    *) set -- "$@" "$argument" ;;
  esac
  previous=$argument
done

flags=$#
eval "set -- \"\$@\" ${MAKE_DIRS:-./...}"
# A folder without "./" would be taken for an import path.
for argument; do
  shift
  if [ "$((flags -= 1))" -lt 0 ] && [ -d "${argument%/...}" ]; then argument=./${argument#./}; fi
  set -- "$@" "$argument"
done

# Go takes the vendor folder by itself only if go.mod asks for 1.14 or later.
if [ -f "$(dirname "$(go env GOMOD)")/vendor/modules.txt" ]; then export GOFLAGS="-mod=vendor $GOFLAGS"; fi

mkdir -p /build/objects
if ! GOMAXPROCS=$JOBS go build -v -buildmode="$mode" -ldflags="${link# }" -o /build/objects/ "$@" 2>/build/go.log; then
  cat /build/go.log >&2
  if grep -q -e 'go mod tidy' -e 'missing go.sum entry' -e 'no required module' -e 'file:///build/dependencies' /build/go.log; then
    echo 'error: go.mod or go.sum is stale. Run "go mod tidy" in the source, and commit both.' >&2
  fi
  if grep -q 'requires go >= ' /build/go.log; then
    echo 'error: it needs a newer Go. Choose one with "go" under "toolchain", or take an older release of the module.' >&2
  fi
  exit 1
fi
cat /build/go.log

# Go writes programs of one name over each other.
twice=$(go list -f '{{if and (eq .Name "main") (or .GoFiles .CgoFiles)}}{{.ImportPath}}{{end}}' "$@" 2>/dev/null | awk '
  { name = $0; sub(/\/v([2-9]|[1-9][0-9]+)$/, "", name); sub(/.*\//, "", name) }
  name in first { print first[name] " and " $0 " would both be /usr/bin/" name; exit }
  { first[name] = $0 }')
if [ -n "$twice" ]; then
  echo "error: $twice. Name the folders of the programs that you want in \"make-dirs\"." >&2
  exit 1
fi
