#!/bin/sh
# Meson and some Makefiles try the compiler out, and need its true answers. So the recorder starts after "configure".
touch /build/commands/started
