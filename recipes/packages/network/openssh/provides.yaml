# What it installs, for hints. "npm run provides" writes this file.
format: 1
programs: scp sftp ssh ssh-add ssh-agent ssh-keygen ssh-keyscan sshd
