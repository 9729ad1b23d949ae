#!/bin/sh
make install PREFIX="$DESTDIR"
