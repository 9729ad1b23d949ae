#!/bin/sh
# The end of the layer that "doctor" tries: the shell that runs stages starts a program, which measures the disk.
/bin/dash -c '/usr/bin/busybox df -Pk /'
