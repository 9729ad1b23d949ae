#!/bin/sh
install -D -t "$DESTDIR$PREFIX/bin" /build/objects/*
