#!/bin/sh
# Stands in for git. A source arrives without its history, so a version that the build asks Git for would be empty.
if [ -x /usr/bin/git ] && /usr/bin/git rev-parse 2>/dev/null; then exec /usr/bin/git "$@"; fi
case " $* " in
  *' describe '* | *' rev-parse '*HEAD* | *' log '*%[hH]*)
    if [ -n "${EMBTK_VERSION:-}" ]; then
      printf '%s\n' "$EMBTK_VERSION"
      exit
    fi
    echo "the build asks Git for its version, and a stage has no Git history. Give the package a \"version\", which is then the answer." >>"$WARNINGS"
    ;;
  *' rev-list '* | *' log '* | *' show '*)
    echo "the build reads the Git history (git $1), which a stage does not have. Pass the value in \"make-args\" or \"env\"." >>"$WARNINGS"
    ;;
  *) [ ! -x /usr/bin/git ] || exec /usr/bin/git "$@" ;;
esac
echo 'fatal: not a git repository: a stage has no Git history' >&2
exit 128
