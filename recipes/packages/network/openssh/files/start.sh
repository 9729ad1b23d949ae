#!/bin/sh
# Each device makes its own host key. On a read-only root it lasts as long as /var/lib/ssh does.
for key in /etc/ssh/ssh_host_*_key; do
  [ ! -s "$key" ] || exec /usr/sbin/sshd -D -e "$@"
done

folder=/etc/ssh
touch "$folder" 2>/dev/null || folder=/var/lib/ssh
key=$folder/ssh_host_ed25519_key
if [ ! -s "$key" ]; then
  # A power cut must not leave half a key.
  mkdir -p "$folder" && rm -f "$key.new" && ssh-keygen -q -t ed25519 -N '' -f "$key.new" && sync || exit
  mv "$key.new.pub" "$key.pub" && mv "$key.new" "$key" || exit
fi
exec /usr/sbin/sshd -D -e -h "$key" "$@"
