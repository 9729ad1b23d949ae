#!/bin/sh
# strays.sh takes what is newer than this to be the work of the install step.
touch /build/.install-began
# File times move in steps of up to 10 ms.
sleep 0.02
