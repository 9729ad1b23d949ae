#!/bin/sh
# Puts a recorder between the compiler drivers and the compilers, where it sees every flag under any build system.
mkdir /build/commands
cat >/opt/embtk/record <<'END'
#!/bin/sh
[ -f /build/commands/started ] || exec "$@"
printf '%s\0' "$PWD" "$@" >"$(mktemp /build/commands/XXXXXXXX.command)"
"$@" && exit
# Code that does not compile yet is when an editor is needed most. So an empty file stands in, and the build goes on.
while [ $# -gt 1 ] && [ "$1" != -o ]; do shift; done
[ $# -eq 1 ] || : >"$2"
END
chmod +x /opt/embtk/record
# shellcheck disable=SC2016 # The drivers expand this.
sed -i 's|^exec "$tools/|exec /opt/embtk/record "$tools/|' /opt/embtk/tools/lib/embtk/*.sh
find /build/src ! -type d | sort >/build/own-files
