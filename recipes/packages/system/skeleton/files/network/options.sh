#!/bin/sh
# Prints the options that ifup gives udhcpc. Those of an interface's "udhcpc_opts" come later, and win.

# It asks every two or four seconds for ever, and waits eight for a slow server's offer.
options='-t 4 -T 2 -A 2 -O mtu -O search -O staticroutes'
case " $IF_UDHCPC_OPTS " in *' -n '* | *' --now '*) ;; *) options="$options -b" ;; esac
# Of two host names udhcpc would send the first.
read -r name </proc/sys/kernel/hostname
case ${IF_HOSTNAME:+hostname}$IF_UDHCPC_OPTS in *hostname*) ;; *) options="$options -x hostname:${name%% *}" ;; esac
echo "$options"
