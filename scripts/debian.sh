#!/bin/sh
# Read by the other scripts: what they may do as root on a Debian machine.

PATH=$PATH:/usr/sbin:/sbin

say() {
  echo "$*" >&2
}

may_be_root() {
  [ "$(id -u)" = 0 ] || sudo -n true 2>/dev/null
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo -n env "PATH=$PATH" "$@"; fi
}

# missing_packages COMMAND:PACKAGE…: prints the package of each command that this machine lacks.
missing_packages() {
  for pair; do
    command -v "${pair%%:*}" >/dev/null || echo "${pair#*:}"
  done | sort -u | xargs
}

# require COMMAND:PACKAGE…: installs what is missing. Where it may not, it says what to install and ends the script.
require() {
  packages=$(missing_packages "$@")
  [ -n "$packages" ] || return 0
  if [ ! -f /etc/debian_version ] || ! may_be_root; then
    say "Some programs are missing. Install these Debian packages, or your system's equivalents: $packages"
    exit 3
  fi
  say "Installing with apt: $packages"
  as_root apt-get -qq update >&2 || say 'apt could not refresh every index. Trying with those that it has.'
  # From Debian 13 on, the client is a package of its own.
  case " $packages " in
    *' docker.io '*) ! apt-cache show docker-cli 2>/dev/null | grep -q '^Package:' || packages="$packages docker-cli" ;;
  esac
  # shellcheck disable=SC2086 # One word for each package.
  as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -y -o DPkg::Lock::Timeout=300 \
    install --no-install-recommends $packages >/dev/null </dev/null
  # These packages start a server on every interface. The tests start their own, which only they can reach.
  [ -d /run/systemd/system ] || return 0
  for package in $packages; do
    case $package in
      docker-registry) as_root systemctl disable --now docker-registry ;;
      openssh-server) as_root systemctl disable --now ssh ;;
    esac
  done
}
