description: A swap area, for a kernel with pages of 4 KiB
label:
  pattern: '.'
  rule: any label, and keeps 15 characters of it
id: uuid
partition-type: swap
min-size: 40KiB
swap: true
kernel-needs: [SWAP]
known-options: ['sw|pri=-?\d+|discard|discard=(once|pages)']
# Only its first page matters, and that is the same whichever machine writes it: the kernel knows either byte order.
script: |
  /usr/sbin/mkswap -q --pagesize 4096 -L "$(printf %.15s "$LABEL")" -U "$ID" "$IMAGE"
  echo 0 4096 >"$USED"
