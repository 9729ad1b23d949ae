#!/bin/sh
# A read-only root cannot keep what Python compiles at each start. These files hold their source's hash and not its time.
find "$DESTDIR" -name __pycache__ -prune -exec rm -r {} +
# A package may hold templates that are not Python.
python3 -m compileall -q --invalidation-mode checked-hash -s "$DESTDIR" -p / "$DESTDIR"/usr/lib/python3.*/ ||
  echo 'some of its .py files are not valid Python 3, and were not compiled. The log names them.' >>"$WARNINGS"
