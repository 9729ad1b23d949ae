#!/bin/sh
# Notes the paths of programs that the source itself holds, before the build adds to it. named-programs.pl reads them.
grep -rahoE '/s?bin/[A-Za-z0-9_.+-]+' /build/* | sort -u >/build/.stated-programs
