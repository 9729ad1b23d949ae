#!/bin/sh
# run-suite.sh SUITE [JEST-FLAG]…
# Runs the tests of test/SUITE with the engine and the tools that they need. The product must be compiled.
set -eu
cd "$(dirname "$0")/.."
[ -d "test/${1:-/none}" ] || { echo 'Usage: run-suite.sh SUITE [JEST-FLAG]…, where SUITE is a folder of test/.' >&2 && exit 2; }
suite=$1
shift

# The toolchains' first word may be the beginning of a row's name.
case $suite:${1:--} in toolchains:[!-]*)
  row=$1
  shift
  set -- "--testNamePattern=^$row" "$@"
  ;;
esac

# The flag after the suite's name also keeps jest from taking a file's name for another suite's.
case $suite in
unit | engine | browser) workers=--no-runInBand ;;
*) workers=--runInBand ;;
esac
set -- npm run --silent jest -- --selectProjects "$suite" "$workers" "$@"

case $suite in
unit) exec "$@" ;;
engines) set -- --tool podman:podman --tool crun:crun --tool sshd:openssh-server "$@" ;;
esac
exec scripts/with-engine.sh --test-tools "$@"
