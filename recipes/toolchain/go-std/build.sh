#!/bin/sh
GOMAXPROCS=$JOBS go build -buildmode="$GO_BUILD_MODE" std
