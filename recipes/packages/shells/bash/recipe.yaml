description: The GNU shell
license: GPL-3.0-or-later
cpe: gnu:bash
version: 5.2.37
source: debian:bash
build: autotools
depends: [readline]
configure-args: [--bindir=/bin, --without-bash-malloc, --with-installed-readline]
# They would name the /usr/lib of the container.
make-args: [READLINE_LDFLAGS=, HISTORY_LDFLAGS=]
env: { bash_cv_getcwd_malloc: 'yes', bash_cv_job_control_missing: present, bash_cv_sys_named_pipes: present, bash_cv_dev_fd: standard }
steps: { install: install -D bash "$DESTDIR/bin/bash" }
rootfs:
  finish: { script: grep -qx /bin/bash "$ROOTFS/etc/shells" || echo /bin/bash >>"$ROOTFS/etc/shells" }
smoke: bash -c 'declare -A n=([six]=6); [[ $((n[six] * 7)) =~ ^42$ ]]'
cost: 90
