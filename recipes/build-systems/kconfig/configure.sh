#!/bin/sh
# Makes .config from a base and the fragments, and fails if Kconfig dropped or changed one of their settings.
# shellcheck disable=SC2016 # The dollar signs in single quotes are awk's.

run_make() {
  eval "set -- \"\$@\" $MAKE_ARGS"
  for name in $MAKE_VARIABLES; do
    if value=$(printenv "$name"); then set -- "$name=$value" "$@"; fi
  done
  make -j "$JOBS" "$@"
}

# Sets `name` and `value` from a line of a configuration. `name` is empty for a comment.
parse='{
  sub(/^[ \t]+/, ""); sub(/[ \t\r]+$/, ""); name = ""
  if (/^# [A-Za-z0-9_]+ is not set$/) { name = $2; value = "n" }
  else if (match($0, /^[A-Za-z0-9_]+=/)) { name = substr($0, 1, RLENGTH - 1); value = substr($0, RLENGTH + 1) }
}'

base=${KCONFIG_FILE:-}
settings=/build/kconfig.settings
: >"$settings"
for fragment in /stage/fragments/*.config; do
  if [ ! -f "$fragment" ] || [ "$fragment" = "$base" ]; then continue; fi
  # A file that menuconfig saved is a whole configuration, and may hold symbols of another version.
  if head -n 4 "$fragment" | grep -q '^# Automatically generated'; then
    base=$fragment
    : >"$settings"
  else
    awk 1 "$fragment" >>"$settings"
  fi
done

if [ -n "$base" ]; then
  tr -d '\r' <"$base" >/build/kconfig.base
  cp /build/kconfig.base .config
else
  run_make "$KCONFIG_DEFCONFIG" >/dev/null
fi

# The last value of each symbol wins. YAML has taken the quotes off strings, so they are put back.
awk -v prefix="$KCONFIG_PREFIX" "$parse"'
  FILENAME == ".config" { if (name != "" && value ~ /^"/) isString[name] = 1; next }
  name == "" && /^[^#]/ { print "error: a Kconfig fragment has the line \"" $0 "\". Write NAME=VALUE." >"/dev/stderr"; exit 1 }
  name == "" { next }
  prefix != "" && index(name, prefix) != 1 { name = prefix name }
  !isString[name] && value ~ /^(true|yes|on)$/ { value = "y" }
  !isString[name] && value ~ /^(false|no|off)$/ { value = "n" }
  value !~ /^".*"$/ && !/^#/ && (isString[name] || value !~ /^([ymn]|-?[0-9]+|0[xX][0-9a-fA-F]+)$/) {
    gsub(/["\\]/, "\\\\&", value); value = "\"" value "\""
  }
  { if (!(name in wanted)) order[++count] = name; wanted[name] = value }
  END { for (i = 1; i <= count; i++) print wanted[order[i]] == "n" ? "# " order[i] " is not set" : order[i] "=" wanted[order[i]] }
' .config "$settings" >/build/kconfig.wanted

awk "$parse"'
  FILENAME != ".config" { wanted[name] = 1; next }
  !(name in wanted)
' /build/kconfig.wanted .config | cat - /build/kconfig.wanted >/build/kconfig.merged
cp /build/kconfig.merged .config

# BusyBox has no olddefconfig. An empty answer takes the default.
if grep -qs olddefconfig scripts/kconfig/Makefile extra/config/Makefile.kconfig; then
  run_make olddefconfig
else
  yes '' | head -n 100000 | run_make oldconfig >/dev/null
fi

awk "$parse"'
  FILENAME == ".config" { if (name != "") actual[name] = value; next }
  { got = name in actual ? actual[name] : "n" }
  got "" != value "" {
    found = name in actual ? "it is " got : "no such symbol, or one that it depends on is off"
    print "error: " name "=" value " did not take effect: " found "."
    failed = 1
  }
  END {
    if (failed) print "Check the spelling, and set what the symbol depends on, what selects it, or the rest of its choice."
    exit failed
  }
' .config /build/kconfig.wanted >&2
