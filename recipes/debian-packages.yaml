# What installing Debian's packages must know about some of them. docs/debian.md explains each key. A file of this name in
# one of a manifest's "recipes" folders adds to this one.
format: 1

# Only maintainer scripts use these, and the container has them. A firmware gets one only if it is asked for by name.
for-scripts: >-
  adduser base-files base-passwd cdebconf debconf debconf-2.0 dpkg init-system-helpers install-info passwd runit-helper
  systemd-standalone-sysusers systemd-standalone-tmpfiles systemd-sysusers systemd-tmpfiles ucf usr-is-merged usrmerge

# A shipped script calls these for the package manager's sake. The last three would not work without the whole of PAM.
not-borrowed: >-
  dpkg dpkg-* deb-systemd-* invoke-rc.d update-rc.d update-alternatives update-passwd add-shell remove-shell update-shells
  runuser su sulogin

# The toolchain has these, or their like.
toolchain: >-
  libc6 libc6-dev libc-dev-bin linux-libc-dev rpcsvc-proto libgcc-*-dev libstdc++-*-dev libgfortran-*-dev gcc gcc-?? g++ g++-*
  gcc-*-linux-* cpp cpp-* binutils binutils-* pkgconf pkg-config
toolchain-libraries: [/usr/lib/libgcc_s.so*, /usr/lib/libstdc++.so*, /usr/lib/libatomic.so*]

# The manifest, the skeleton or the device makes these, or they are the state of Debian's own tools.
never:
  - /etc/.pwd.lock
  - /etc/.resolv.conf.*
  - /etc/fstab
  - /etc/group*
  - /etc/gshadow*
  - /etc/hostname
  - /etc/hosts
  - /etc/init.d/rcS
  - /etc/inittab
  - /etc/ld.so.cache
  - /etc/localtime
  - /etc/machine-id
  - /etc/mtab
  - /etc/network/interfaces
  - /etc/os-release
  - /etc/passwd
  - /etc/passwd-
  - /etc/profile
  - /etc/resolv.conf
  - /etc/shadow*
  - /etc/shells
  - /etc/subgid-
  - /etc/subuid-
  - /etc/timezone
  - /run/adduser
  - /run/systemd
  - /tmp
  - /var/cache/debconf
  - /var/cache/ldconfig
  - /var/lib/dpkg
  - /var/lib/systemd/deb-systemd-*
  - /var/lib/ucf
  - /var/log/alternatives.log
  - /var/log/faillog
  - /var/log/lastlog

# These stay out, as headers and manuals do, unless "keep" names them.
unwanted:
  - /etc/apparmor.d
  - /etc/apt
  - /etc/bash_completion.d
  - /etc/dpkg
  - /etc/insserv.conf.d
  - /etc/kernel
  - /etc/logcheck
  - /etc/runit
  - /etc/sv
  - /usr/lib/*-linux-*/cmake
  - /usr/lib/*-linux-*/pkgconfig
  - /usr/share/apport
  - /usr/share/bash-completion
  - /usr/share/bug
  - /usr/share/debconf
  - /usr/share/doc-base
  - /usr/share/fish/vendor_completions.d
  - /usr/share/gdb/auto-load
  - /usr/share/help
  - /usr/share/initramfs-tools
  - /usr/share/lintian
  - /usr/share/locale
  - /usr/share/menu
  - /usr/share/metainfo
  - /usr/share/qt?/translations
  - /usr/share/runit
  - /usr/share/zsh/vendor-completions

# A sysroot lacks only these.
not-for-builds:
  [/usr/share/doc, /usr/share/fonts, /usr/share/info, /usr/share/lintian, /usr/share/locale, /usr/share/man]

packages:
  # Each of these reads a folder that is otherwise unwanted.
  apparmor: { rootfs: { keep: [/etc/apparmor.d] } }
  apt: { after: borrow dpkg, rootfs: { keep: [/etc/apt, /etc/dpkg] } }
  bash-completion: { rootfs: { keep: [/etc/bash_completion.d, /usr/share/bash-completion] } }
  logcheck: { rootfs: { keep: [/etc/logcheck] } }
  runit: { rootfs: { keep: [/etc/runit, /etc/sv, /usr/share/runit] } }
  bind9:
    after: made_on_device /var/lib/rndc /etc/bind/rndc.key
    first-start: |
      cd /var/lib/rndc
      [ ! -s rndc.key ] || exit 0
      rndc-confgen -a -q -c new && chown bind:bind new && chmod 0640 new && sync && mv new rndc.key
    rootfs: { persist: [/var/lib/rndc] }
  bluez: { rootfs: { persist: [/var/lib/bluetooth] } }
  # Its getty refuses the speed 0, which is how the skeleton and Buildroot's inittab ask BusyBox's to keep the console's.
  util-linux: { after: leave_out /usr/sbin/getty }
  busybox:
    after: |
      offer /usr/bin/busybox $(busybox --list-full | grep -vxE 'linuxrc|usr/bin/dpkg.*' | sed 's,^,/,')
      # The skeleton's scripts need these, which Debian's configuration leaves out or looks for elsewhere.
      borrow /usr/bin/flock
      mkdir -p /etc/udhcpc
      ln -sf ../../usr/share/udhcpc/default.script /etc/udhcpc/default.script
      cat >/usr/sbin/seedrng <<'END'
      #!/bin/sh
      # seedrng -d FOLDER: gives the kernel the last seed, without counting it as entropy, and saves a new one.
      umask 077
      mkdir -p "$2" && cd "$2" || exit
      cat seed.* >/dev/urandom 2>/dev/null
      head -c 32 /dev/urandom >new && mv new seed.no-credit
      END
      chmod 755 /usr/sbin/seedrng
    rootfs: { password-hashes: [1, 5, 6] }
  ca-certificates:
    rootfs: { finish: { script: { file: packages/security/ca-certificates/add-own.sh } } }
  ca-certificates-java:
    # Each entry of Java's key store has the time when it was added. The store ends with a hash of its password and content.
    after: |
      store=/etc/ssl/certs/java/cacerts
      [ -f $store ] || exit 0
      perl -0777 -ne 'my ($magic, $version, $count, @fields) = unpack "N3 (N n/a Q> n/a N/a)" . unpack "x8 N";
        die "This is no JKS file.\n" if $magic != 0xfeedfeed;
        $fields[5 * $_ + 2] = 1000 * $ENV{SOURCE_DATE_EPOCH} for 0 .. $count - 1;
        print pack "N3 (N n/a Q> n/a N/a)$count", $magic, $version, $count, @fields' $store >/tmp/entries
      { printf '\0%s' c h a n g e i t; printf 'Mighty Aphrodite'; cat /tmp/entries; } | sha1sum |
        perl -ne 'print pack "H40", $_' | cat /tmp/entries - >$store
      put_right $store
  dbus-daemon:
    configure: mkdir -p /var/lib/dbus && ln -sf /etc/machine-id /var/lib/dbus/machine-id
  dropbear:
    # With a key in place its postinst makes none.
    before: touch /etc/dropbear/dropbear_rsa_host_key
    after: rm /etc/dropbear/dropbear_rsa_host_key
    first-start: |
      key=/etc/dropbear/dropbear_ed25519_host_key
      [ -s $key ] || { rm -f $key.new && dropbearkey -t ed25519 -f $key.new >/dev/null && sync && mv $key.new $key; }
    rootfs: { persist: [/etc/dropbear] }
  e2fsprogs:
    idle: true
    rootfs: { remove: [/**/*e2scrub*] }
  ircd-hybrid:
    before: mkdir -p /etc/ircd-hybrid/key && touch /etc/ircd-hybrid/key/ircd.key /etc/ircd-hybrid/key/ircd.pem
    after: made_on_device /var/lib/ircd-hybrid /etc/ircd-hybrid/key/ircd.key /etc/ircd-hybrid/key/ircd.pem
    first-start: |
      cd /var/lib/ircd-hybrid
      [ ! -s ircd.pem ] || exit 0
      umask 077
      openssl req -x509 -newkey rsa:2048 -nodes -days 7300 -subj "/CN=$(hostname)" -keyout ircd.key -out new.pem 2>/dev/null
      chown irc:irc ircd.key new.pem && sync && mv new.pem ircd.pem
    rootfs: { persist: [/var/lib/ircd-hybrid] }
  libc6:
    # Its scripts restart services after an upgrade.
    configure: 'true'
    after: |
      borrow /usr/lib/locale/C.utf8
      for module in "/usr/lib/$MULTIARCH"/gconv/*.so; do
        case ${module##*/} in UTF-* | UNICODE.so | ISO8859-1.so | ISO8859-15.so | CP1252.so | IBM437.so | IBM850.so) ;; *) unwanted "$module" ;; esac
      done
  libglib2.0-0t64:
    # Its trigger has compiled only Debian's own schemas.
    rootfs:
      finish:
        script: |
          folder=/usr/share/glib-2.0/schemas
          for file in "$ROOTFS$folder"/*.xml "$ROOTFS$folder"/*.override; do
            [ -f "$file" ] && ! grep -qzxF "${file#"$ROOTFS"}" /build/debian/paths || continue
            exec glib-compile-schemas "$ROOTFS$folder"
          done
        tools: [glib]
  libpython3.13-stdlib:
    # ctypes asks it where a library is.
    after: borrow /usr/sbin/ldconfig
  libtinfo6:
    after: borrow ncurses-base
  kmod: { idle: true }
  mariadb-server:
    # Its data folder has identifiers and times of its own, so the postinst gets a program that makes none.
    before: cd /usr/bin && mv mariadb-install-db /build && touch mariadb-install-db
    after: mv /build/mariadb-install-db /usr/bin
    first-start: |
      cd /var/lib/mysql
      [ -e .unfinished ] || [ ! -d mysql ] || exit 0
      touch .unfinished && sync
      for path in *; do case $path in debian-*.flag) ;; *) rm -rf "$path" ;; esac done
      mariadb-install-db --rpm --cross-bootstrap --user=mysql --disable-log-bin --skip-test-db >/dev/null
      sync && rm .unfinished
    rootfs: { persist: [/var/lib/mysql] }
  network-manager:
    after: |
      printf '[main]\nrc-manager=file\n' >/usr/lib/NetworkManager/conf.d/10-resolv-conf.conf
    # It leaves an interface alone until udev has announced it.
    recipes: [udev]
    rootfs: { persist: [/var/lib/NetworkManager] }
    kernel-needs: [INET, PACKET, UNIX]
  nginx:
    # Only its postinst uses that, to see whether the port is free.
    without: [iproute2]
  open-iscsi:
    before: touch /etc/iscsi/initiatorname.iscsi
    after: made_on_device /var/lib/iscsi /etc/iscsi/initiatorname.iscsi
    first-start: |
      cd /var/lib/iscsi
      [ ! -s initiatorname.iscsi ] || exit 0
      name=$(iscsi-iname -p iqn.1993-08.org.debian:01)
      echo "InitiatorName=$name" >new && sync && mv new initiatorname.iscsi
    rootfs: { persist: [/var/lib/iscsi] }
  openssh-server:
    before: touch /etc/ssh/ssh_host_rsa_key /etc/ssh/ssh_host_ecdsa_key /etc/ssh/ssh_host_ed25519_key
    after: |
      rm /etc/ssh/ssh_host_*
      made_on_device /var/lib/ssh /etc/ssh/ssh_host_ed25519_key /etc/ssh/ssh_host_ed25519_key.pub
      echo 'HostKey /etc/ssh/ssh_host_ed25519_key' >/etc/ssh/sshd_config.d/host-key.conf
      # This unit would make the keys in /etc.
      leave_out /usr/lib/systemd/system/sshd-keygen.service /etc/systemd/system/*/sshd-keygen.service
    first-start: |
      key=/var/lib/ssh/ssh_host_ed25519_key
      [ -s $key ] || { rm -f $key.new* && ssh-keygen -q -t ed25519 -N '' -f $key.new && sync && mv $key.new.pub $key.pub && mv $key.new $key; }
    rootfs: { persist: [/var/lib/ssh] }
  openssl:
    # It is Perl, and "openssl rehash" does the same.
    rootfs: { remove: [/usr/bin/c_rehash, /usr/lib/ssl/misc] }
  postfix:
    # A Berkeley database has an identifier of its own. Making it at each start also follows an overlay's /etc/aliases.
    after: made_on_device /var/lib/aliases /etc/aliases.db
    first-start: cp /etc/aliases /var/lib/aliases/ && postalias hash:/var/lib/aliases/aliases
  postgresql-17:
    # The cluster's settings stay in /etc/postgresql. Its data has an identifier of its own.
    after: rm -rf /var/lib/postgresql/17/main
    first-start: |
      cd /var/lib/postgresql/17
      [ ! -d main ] || exit 0
      rm -rf new
      setpriv --reuid=postgres --regid=postgres --init-groups /usr/lib/postgresql/17/bin/initdb --locale=C.UTF-8 \
        --auth-local=peer --auth-host=scram-sha-256 new >/dev/null
      rm new/pg_hba.conf new/pg_ident.conf new/postgresql.conf
      sync && mv new main
    rootfs: { persist: [/var/lib/postgresql] }
  procps: { idle: true }
  python3-minimal:
    # The container's Python compiles the modules many times faster than the target's would.
    tools: [python]
  rauc:
    # It works without systemd, which only marks a slot as good there.
    without: [systemd]
  rauc-service:
    # Without systemd, a service that has died leaves its bundle mounted, and the next one could mount none.
    after: sed -i '/^exec /i umount /run/rauc/bundle /mnt/rauc/bundle 2>/dev/null' /usr/share/rauc/rauc-service.sh
  sasl2-bin:
    after: made_on_device /var/lib/sasl2 /etc/sasldb2
    first-start: |
      cd /var/lib/sasl2
      [ ! -s sasldb2 ] || exit 0
      rm -f new
      echo '!' | saslpasswd2 -f "$PWD/new" -c no:such:user && saslpasswd2 -f "$PWD/new" -d no:such:user
      chown root:sasl new && chmod 0660 new && sync && mv new sasldb2
    rootfs: { persist: [/var/lib/sasl2] }
  ssl-cert:
    configure: |
      addgroup --quiet --system ssl-cert
      mkdir -p /etc/ssl/certs /etc/ssl/private
      chgrp ssl-cert /etc/ssl/private
      chmod 0710 /etc/ssl/private
      made_on_device /var/lib/ssl-cert /etc/ssl/certs/ssl-cert-snakeoil.pem /etc/ssl/private/ssl-cert-snakeoil.key
    first-start: |
      cd /var/lib/ssl-cert
      [ ! -s ssl-cert-snakeoil.pem ] || exit 0
      umask 027
      openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 7300 -subj "/CN=$(hostname)" \
        -addext "subjectAltName=DNS:$(hostname)" -keyout ssl-cert-snakeoil.key -out new.pem 2>/dev/null
      chgrp ssl-cert ssl-cert-snakeoil.key && chmod 0640 ssl-cert-snakeoil.key && chmod 0644 new.pem
      sync && mv new.pem ssl-cert-snakeoil.pem
    rootfs: { persist: [/var/lib/ssl-cert], remove: [/usr/sbin/make-ssl-cert] }
  systemd:
    idle: true
    after: |
      [ "$INIT" != systemd ] || systemctl enable systemd-networkd.service
      # Consoles get their logins from the kernel's command line.
      rm -f /etc/systemd/system/getty.target.wants/getty@tty1.service
    rootfs:
      remove:
        # The build has done their work, which they would try again on a root that may be read-only.
        - /usr/lib/tmpfiles.d/20-systemd-*.conf
        - /usr/lib/tmpfiles.d/credstore.conf
        - /usr/lib/tmpfiles.d/debian.conf
        - /usr/lib/tmpfiles.d/home.conf
        - /usr/lib/tmpfiles.d/provision.conf
        - /usr/lib/tmpfiles.d/systemd-resolve.conf
        - /usr/lib/systemd/system/**/ldconfig.service
        - /usr/lib/systemd/system/**/systemd-firstboot.service
        - /usr/lib/systemd/system/**/systemd-hwdb-update.service
        - /usr/lib/systemd/system/**/systemd-journal-catalog-update.service
        - /usr/lib/systemd/system/**/systemd-sysusers.service
        - /usr/lib/systemd/system/**/systemd-update-done.service
        - /usr/lib/systemd/catalog
        - /var/lib/systemd/catalog
        - /var/log/journal
        # The manifest says what is mounted, and whether there is an SSH server.
        - /usr/lib/systemd/system-generators/systemd-gpt-auto-generator
        - /usr/lib/systemd/system-generators/systemd-ssh-generator
        - /usr/lib/systemd/network/80-*
  systemd-sysv:
    after: '[ "$INIT" = systemd ] || leave_out $(dpkg -L systemd-sysv | grep bin/.)'
  udev:
    idle: true
    after: |
      ln -s ../lib/systemd/systemd-udevd /usr/sbin/udevd
      # Its database of names and keymaps is 13 MB, and these sources of it nearly as much.
      unwanted /usr/lib/udev/hwdb.d
      # An interface keeps the kernel's name, such as eth0, which the manifest's "network" uses.
      printf '[Match]\nOriginalName=*\n\n[Link]\nNamePolicy=keep kernel\n' >/usr/lib/systemd/network/99-default.link
      leave_out /usr/lib/systemd/network/73-usb-net-by-mac.link
    recipes: [udev]
  x11-common: { idle: true }

# Debian's packages that stand for a recipe. One of "libraries" or "programs" in the image makes them do so.
recipes:
  acl: { libraries: libacl1, development: libacl1-dev, extras: acl }
  alsa-lib: { libraries: libasound2t64, development: libasound2-dev }
  alsa-utils: { programs: alsa-utils }
  atk: { libraries: libatk1.0-0t64, development: libatk1.0-dev }
  attr: { libraries: libattr1, development: libattr1-dev, extras: attr }
  avahi: { libraries: libavahi-common3, development: libavahi-client-dev, programs: avahi-daemon }
  bash: { programs: bash }
  bluez: { libraries: libbluetooth3, development: libbluetooth-dev, programs: bluez }
  btrfs-progs: { programs: btrfs-progs }
  # It goes by the name that it is called by.
  busybox: { programs: busybox, offers: ln -s bin/own-busybox /build/busybox && /build/busybox --list }
  bzip2: { libraries: libbz2-1.0, development: libbz2-dev, extras: bzip2 }
  ca-certificates: { programs: ca-certificates }
  cairo: { libraries: libcairo2, development: libcairo2-dev }
  coreutils: { programs: coreutils }
  cryptsetup: { libraries: libcryptsetup12, development: libcryptsetup-dev, programs: cryptsetup-bin }
  curl: { libraries: libcurl4t64, development: libcurl4-openssl-dev, extras: curl }
  dbus: { libraries: libdbus-1-3, development: libdbus-1-dev, programs: dbus }
  dejavu: { programs: fonts-dejavu-core }
  dosfstools: { programs: dosfstools }
  dropbear: { programs: dropbear }
  e2fsck: { programs: e2fsprogs }
  e2fsprogs: { libraries: libcom-err2 libext2fs2t64, development: libext2fs-dev, programs: e2fsprogs }
  exfatprogs: { programs: exfatprogs }
  expat: { libraries: libexpat1, development: libexpat1-dev }
  f2fs-tools: { programs: f2fs-tools }
  fftw: { libraries: libfftw3-double3 libfftw3-single3, development: libfftw3-dev }
  file: { libraries: libmagic1t64, development: libmagic-dev, programs: file }
  findutils: { programs: findutils }
  fontconfig: { libraries: libfontconfig1, development: libfontconfig-dev, extras: fontconfig }
  freetype: { libraries: libfreetype6, development: libfreetype-dev }
  fribidi: { libraries: libfribidi0, development: libfribidi-dev }
  gdk-pixbuf: { libraries: libgdk-pixbuf-2.0-0, development: libgdk-pixbuf-2.0-dev }
  glib: { libraries: libglib2.0-0t64, development: libgio-2.0-dev, extras: libglib2.0-bin }
  gmp: { libraries: libgmp10, development: libgmp-dev }
  gnutls: { libraries: libgnutls30t64, development: libgnutls28-dev }
  grep: { programs: grep }
  gtk3: { libraries: libgtk-3-0t64, development: libgtk-3-dev }
  gzip: { programs: gzip }
  harfbuzz: { libraries: libharfbuzz0b, development: libharfbuzz-dev }
  icu: { libraries: libicu76, development: libicu-dev }
  iperf3: { libraries: libiperf0, development: libiperf-dev, programs: iperf3 }
  iproute2: { programs: iproute2 }
  iptables: { libraries: libxtables12, development: libxtables-dev, programs: iptables }
  iw: { programs: iw }
  jack2: { libraries: libjack-jackd2-0, development: libjack-jackd2-dev, extras: jackd2 }
  jq: { libraries: libjq1, development: libjq-dev, programs: jq }
  json-c: { libraries: libjson-c5, development: libjson-c-dev }
  keyutils: { libraries: libkeyutils1, development: libkeyutils-dev, extras: keyutils }
  kmod: { libraries: libkmod2, development: libkmod-dev, programs: kmod }
  libarchive: { libraries: libarchive13t64, development: libarchive-dev, extras: libarchive-tools }
  libbsd: { libraries: libbsd0, development: libbsd-dev }
  libcap: { libraries: libcap2, development: libcap-dev, extras: libcap2-bin }
  libdaemon: { libraries: libdaemon0, development: libdaemon-dev }
  libdevmapper: { libraries: libdevmapper1.02.1, development: libdevmapper-dev }
  libdrm: { libraries: libdrm2, development: libdrm-dev }
  libepoxy: { libraries: libepoxy0, development: libepoxy-dev }
  libevdev: { libraries: libevdev2, development: libevdev-dev }
  libevent: { libraries: libevent-2.1-7t64 libevent-core-2.1-7t64, development: libevent-dev }
  libffi: { libraries: libffi8, development: libffi-dev }
  libgcrypt: { libraries: libgcrypt20, development: libgcrypt20-dev }
  libgpg-error: { libraries: libgpg-error0, development: libgpg-error-dev }
  libgpiod: { libraries: libgpiod3, development: libgpiod-dev, extras: gpiod }
  libinput: { libraries: libinput10, development: libinput-dev }
  libjpeg-turbo: { libraries: libjpeg62-turbo, development: libjpeg62-turbo-dev }
  libmd: { libraries: libmd0, development: libmd-dev }
  libmnl: { libraries: libmnl0, development: libmnl-dev }
  libmodbus: { libraries: libmodbus5, development: libmodbus-dev }
  libnftnl: { libraries: libnftnl11, development: libnftnl-dev }
  libnl: { libraries: libnl-3-200, development: libnl-3-dev libnl-genl-3-dev libnl-route-3-dev }
  libpcap: { libraries: libpcap0.8t64, development: libpcap0.8-dev }
  libpciaccess: { libraries: libpciaccess0, development: libpciaccess-dev }
  libpng: { libraries: libpng16-16t64, development: libpng-dev }
  libsamplerate: { libraries: libsamplerate0, development: libsamplerate0-dev }
  libseccomp: { libraries: libseccomp2, development: libseccomp-dev }
  libsigc++: { libraries: libsigc++-3.0-0, development: libsigc++-3.0-dev }
  libsndfile: { libraries: libsndfile1, development: libsndfile1-dev }
  libtiff: { libraries: libtiff6, development: libtiff-dev }
  libtirpc: { libraries: libtirpc3t64, development: libtirpc-dev }
  libubootenv: { libraries: libubootenv0.1, development: libubootenv-dev, programs: libubootenv-tool }
  libunwind: { libraries: libunwind8, development: libunwind-dev }
  libusb: { libraries: libusb-1.0-0, development: libusb-1.0-0-dev }
  libuv: { libraries: libuv1t64, development: libuv1-dev }
  libx11: { libraries: libx11-6, development: libx11-dev libx11-xcb-dev }
  libxau: { libraries: libxau6, development: libxau-dev }
  libxcb: { libraries: libxcb1, development: libxcb1-dev libxcb-render0-dev libxcb-shm0-dev }
  libxcomposite: { libraries: libxcomposite1, development: libxcomposite-dev }
  libxext: { libraries: libxext6, development: libxext-dev }
  libxfixes: { libraries: libxfixes3, development: libxfixes-dev }
  libxft: { libraries: libxft2, development: libxft-dev }
  libxi: { libraries: libxi6, development: libxi-dev }
  libxml2: { libraries: libxml2, development: libxml2-dev, extras: libxml2-utils }
  libxrandr: { libraries: libxrandr2, development: libxrandr-dev }
  libxrender: { libraries: libxrender1, development: libxrender-dev }
  libyaml: { libraries: libyaml-0-2, development: libyaml-dev }
  lz4: { libraries: liblz4-1, development: liblz4-dev, extras: lz4 }
  lzo: { libraries: liblzo2-2, development: liblzo2-dev }
  mosquitto: { libraries: libmosquitto1, development: libmosquitto-dev, programs: mosquitto mosquitto-clients }
  mpg123: { libraries: libmpg123-0t64, development: libmpg123-dev, extras: mpg123 }
  nano: { programs: nano }
  ncurses: { libraries: libtinfo6, development: libncurses-dev }
  nettle: { libraries: libnettle8t64, development: nettle-dev }
  nftables: { libraries: libnftables1, development: libnftables-dev, programs: nftables }
  oniguruma: { libraries: libonig5, development: libonig-dev }
  openssl: { libraries: libssl3t64, development: libssl-dev, extras: openssl }
  opus: { libraries: libopus0, development: libopus-dev }
  pango: { libraries: libpango-1.0-0, development: libpango1.0-dev }
  pcre2: { libraries: libpcre2-8-0, development: libpcre2-dev }
  pixman: { libraries: libpixman-1-0, development: libpixman-1-dev }
  popt: { libraries: libpopt0, development: libpopt-dev }
  procps: { libraries: libproc2-0, programs: procps }
  python3: { conflicts: python3-minimal libpython3.13-minimal }
  rauc: { programs: rauc rauc-service }
  readline: { libraries: libreadline8t64, development: libreadline-dev }
  sed: { programs: sed }
  sqlite: { libraries: libsqlite3-0, development: libsqlite3-dev, extras: sqlite3 }
  systemd:
    libraries: libsystemd0 libudev1
    development: libsystemd-dev libudev-dev
    programs: systemd systemd-sysv systemd-resolved systemd-timesyncd udev kmod
  systemd-udev: { libraries: libudev1, development: libudev-dev, programs: udev }
  talloc: { libraries: libtalloc2, development: libtalloc-dev }
  tar: { programs: tar }
  tslib: { libraries: libts0t64, development: libts-dev, extras: libts-bin }
  tzdata: { programs: tzdata }
  util-linux:
    libraries: libblkid1 libfdisk1 libmount1 libsmartcols1 libuuid1
    development: libblkid-dev libmount-dev libsmartcols-dev uuid-dev
    extras: util-linux mount fdisk
  v4l-utils: { libraries: libv4l-0t64, development: libv4l-dev, extras: v4l-utils }
  xkeyboard-config: { programs: xkb-data }
  xz: { libraries: liblzma5, development: liblzma-dev, extras: xz-utils }
  zlib: { libraries: zlib1g, development: zlib1g-dev }
  zstd: { libraries: libzstd1, development: libzstd-dev, extras: zstd }
