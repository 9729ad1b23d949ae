#!/bin/sh
# Stands in for git. A source arrives without its history, so what the build asks Git would come back empty. A question
# with no answer fails the stage in finish.sh, since a Makefile's $(shell …) takes no notice of a status.
if [ -x /usr/bin/git ] && /usr/bin/git rev-parse 2>/dev/null; then exec /usr/bin/git "$@"; fi

question='' skip=''
for word; do
  case $question,$skip,$word in
    ,yes,*) skip='' ;;
    ,,-C | ,,-c | ,,--git-dir | ,,--work-tree) skip=yes ;;
    ,,-*) ;;
    *) question=${question:+$question }$word ;;
  esac
done

no_repository() {
  echo 'fatal: not a git repository: a stage has no Git history' >&2
  exit 128
}
answer() {
  [ -z "$1" ] || { printf '%s\n' "$1" && exit; }
}

# The package's "git-answers": a question, a tab and its answer on each line.
tab=$(printf '\t')
while IFS=$tab read -r asked stated; do
  [ "${asked:-none}" = "$question" ] || continue
  answer "$stated"
  no_repository
done <<END
${EMBTK_GIT_ANSWERS:-}
END

# A source from a repository comes with its pinned commit.
commit=$(cat /stage/commit 2>/dev/null)
short=$(printf %.7s "$commit") version=${EMBTK_VERSION:-} ref=${EMBTK_GIT_REF:-}
remedy='Give the package a "version" beside its "source", which is then the answer. '
case "$question " in
  'describe '*)
    case $question in *--exclude[=\ ]\**) answer "$short" ;; *--long*) distance=${short:+-0-g$short} ;; esac
    answer "${version:+$version${distance:-}}"
    case $ref in *[0-9].[0-9]* | v[0-9]*) answer "$ref${distance:-}" ;; esac
    case $question in *--always*) answer "$short" ;; esac
    ;;
  # Many projects ask this first, and call their version "unknown" if it fails.
  'rev-parse --is-inside-work-tree ') answer "${commit:+true}" && no_repository ;;
  'rev-parse --git-dir ') answer "${commit:+.git}" && no_repository ;;
  'rev-parse --show-toplevel ') answer "${commit:+/build/src}" && no_repository ;;
  'rev-parse '*--abbrev-ref*HEAD* | 'branch --show-current ') answer "$ref" && answer "$version" ;;
  'rev-parse '*--short=*HEAD*)
    length=${question#*--short=}
    answer "$(printf "%.${length%%[!0-9]*}s" "$commit")" && answer "$version"
    ;;
  'rev-parse '*--short*HEAD* | 'rev-parse HEAD --short ' | 'log '*[=:]%h' '*) answer "$short" && answer "$version" ;;
  'rev-parse '*HEAD* | 'log '*[=:]%H' '*) answer "$commit" && answer "$version" ;;
  'rev-list '* | 'log '* | 'show '* | 'tag '* | 'branch '* | 'symbolic-ref '* | 'name-rev '*) remedy='' ;;
  # Such a source has no changes of its own, so its version must not end in "-dirty".
  'diff '*--quiet* | 'diff-index '* | 'status '*--porcelain* | 'status -s '*)
    [ -z "$commit" ] || exit 0
    no_repository
    ;;
  *)
    [ ! -x /usr/bin/git ] || exec /usr/bin/git "$@"
    no_repository
    ;;
esac
quoted=$(printf %s "$question" | sed "s/'/''/g")
printf '%s\n' "the build asks \"git $question\", and a stage has no Git history. ${remedy}Any answer can be stated in the package: \
\"git-answers: { '$quoted': ANSWER }\". With the answer '', the command fails as it does outside a repository." >>/build/refusals
no_repository
