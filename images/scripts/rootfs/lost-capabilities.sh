#!/bin/sh
# For a format that has no place for file capabilities. The first test is far quicker than the second.
grep -qaF SCHILY.xattr.security.capability /stage/tree.tar || exit 0
getcap -r "$ROOTFS" | sed "s|^$ROOTFS||; s|^|this format cannot hold file capabilities, so it lacks those of |" |
  sed 's|$|. Use another format, or the setuid bit.|' >>"$WARNINGS"
