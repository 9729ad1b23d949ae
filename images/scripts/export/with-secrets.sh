#!/bin/sh
# Runs a stage that has secrets in an exported build, and does there what the client does in its own: it hides them in
# the log, and refuses a result that holds one. BuildKit caches all that a step leaves, so only the result is left.
set -eu
export LC_ALL=C

for secret in /stage/secrets/*; do
  grep -q '[^[:space:]]' "$secret" || {
    echo "The secret ${secret##*/} is empty. Set its variable, or fill its file."
    exit 1
  }
done

# shellcheck disable=SC2016
read_secrets='
  for my $file (glob "/stage/secrets/*") {
    open my $in, "<", $file or die "$file: $!";
    local $/;
    $lines{$file =~ s,.*/,,r} = [grep length, map s/^[ \t]+|[ \t]+$//gr, split /[\r\n]+/, <$in>];
  }'
# shellcheck disable=SC2016
hide='
  $| = 1;
  my @hidden = map { @$_ == 1 ? @$_ : grep length >= 4, @$_ } values %lines;
  my $any = join "|", "(?!)", map quotemeta, sort { length $b <=> length $a } @hidden;
  print s/$any/***/gr while <STDIN>;'
# shellcheck disable=SC2016
search='
  local $/;
  my $result = <STDIN>;
  for my $name (sort keys %lines) {
    die "The result is not kept: it holds the secret $name.\n" unless grep index($result, $_) < 0, @{$lines{$name}};
  }'

clear_away() {
  [ "$?" = 0 ] || rm -f /result.tar
  rm -rf /build /out
  find /tmp /var/tmp -mindepth 1 -delete 2>/dev/null || true
}
trap clear_away EXIT

{ sh /stage/run.sh 2>&1 || echo "$?" >/failed; } | perl -e "$read_secrets $hide"
[ ! -f /failed ] || exit "$(cat /failed)"
{
  tar --list --file=/result.tar --quoting-style=literal
  find /out -type l -printf '%l\n'
  tar --extract --to-stdout --file=/result.tar
} | perl -e "$read_secrets $search"
