#!/bin/sh
cd "$DESTDIR/usr" || exit
ln -s python3 bin/python
# What needs Tk, or serves only to work on Python itself.
rm -f bin/idle3* bin/pydoc3*
cd lib/python3.*/ || exit
rm -rf __phello__ ensurepip idlelib pydoc_data test tkinter turtle.py turtledemo
