description: The folders, accounts and start scripts of every root filesystem
internal: true
version: '1'
build: script
compiler: none
files: [files]
script: { file: install.sh }
service-writer: services
# Every start script takes these two words, and not all take "restart".
service-control:
  files: /etc/init.d/S??*
  start: '"$FILE" start'
  stop: '[ ! -x "$FILE" ] || "$FILE" stop'
steps:
  after-install: { file: standard-files.sh }
when:
  # systemd makes a unit of each start script.
  - if: { init: [busybox, systemd] }
    steps:
      after-install: install -D "$FILES/crond.sh" "$DESTDIR/etc/init.d/S50crond"
  - if: { init: busybox }
    steps:
      after-install: { file: start-scripts.sh }
  - unless: { root-format: '' }
    kernel-needs: [BINFMT_ELF, BINFMT_SCRIPT, DEVTMPFS, PROC_FS, SYSFS, TMPFS, UNIX98_PTYS]
rootfs:
  links-give-way: true
  finish: { script: { file: finish.sh } }
  check: { file: check.sh }
  users:
    # Its password is "*", as any user's: no password fits, and an SSH key still does.
    root: { uid: 0, home: /root, shell: /bin/sh }
    daemon: { uid: 1 }
    nobody: { uid: 65534, group: nogroup }
  groups:
    root: { gid: 0 }
    daemon: { gid: 1 }
    adm: { gid: 4 }
    tty: { gid: 5 }
    disk: { gid: 6 }
    wheel: { gid: 10 }
    kmem: { gid: 15 }
    dialout: { gid: 20 }
    audio: { gid: 29 }
    video: { gid: 44 }
    nogroup: { gid: 65534 }
  # An image that starts one of these may have no user with an empty password.
  network-logins:
    programs:
      [
        dropbear,
        dropbearmulti,
        sshd,
        sshd-start,
        tinysshd,
        telnetd,
        in.telnetd,
        utelnetd,
        rlogind,
        in.rlogind,
        rshd,
        in.rshd,
        rexecd,
        in.rexecd,
        ftpd,
        in.ftpd,
        vsftpd,
        proftpd,
        pure-ftpd,
        shellinaboxd,
        nc login,
        netcat login,
        socat login,
        tcpsvd login,
        ttyd login,
        login nowait,
      ]
    started-from: [/etc, /lib/systemd, /usr/lib/systemd, /lib/udev, /usr/lib/udev, /var/spool/cron, /**/*.sh]
  devices:
    # The kernel opens the console before anything can mount /dev.
    /dev/console: { type: char, major: 5, minor: 1, mode: '0600' }
    /dev/null: { type: char, major: 1, minor: 3, mode: '0666' }
