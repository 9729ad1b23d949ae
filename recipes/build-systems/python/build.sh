#!/bin/sh
# Leaves one wheel in /build/wheel. The container's Python runs the project's back end with the target's settings.
mkdir /build/wheel /build/python
for info in ./*.dist-info; do
  [ -f "$info/WHEEL" ] || continue
  python3 -m wheel pack --dest-dir /build/wheel .
  exit
done
if [ ! -f pyproject.toml ] && [ ! -f setup.py ]; then
  echo 'error: the source is no wheel, and has no pyproject.toml or setup.py. Correct "build" or "source-dir".' >&2
  exit 1
fi

settings=$(echo "$SYSROOT"/usr/lib/python3.*/_sysconfigdata_*.py)
{
  cat "$settings"
  cat <<'END'
import os
for name in "CONFINCLUDEPY", "INCLUDEDIR", "INCLUDEPY", "LIBDIR", "LIBPL":
    build_time_vars[name] = os.environ["SYSROOT"] + build_time_vars[name]
END
} >/build/python/_sysconfigdata_target.py

if grep -qsE 'setuptools[-_]scm|hatch-vcs' pyproject.toml setup.py setup.cfg; then
  export SETUPTOOLS_SCM_PRETEND_VERSION="${SETUPTOOLS_SCM_PRETEND_VERSION:-${EMBTK_VERSION:-}}"
else
  # Its plug-in would ask Git about every project. An empty one of its name comes first on the path, and hides it.
  mkdir /build/python/setuptools_scm-0.dist-info
fi

eval "set -- $CONFIGURE_ARGS"
for setting; do
  set -- "$@" "--config-setting=$setting"
  shift
done
# Nothing can be downloaded here, so a project gets the host image's back end, whichever version it asks for.
# shellcheck disable=SC2153 # The stage sets it.
_PYTHON_SYSCONFIGDATA_NAME=_sysconfigdata_target _PYTHON_HOST_PLATFORM=linux-${TARGET%%-*} \
  PYTHONPATH=/build/python${PYTHONPATH:+:$PYTHONPATH} \
  python3 -m build --wheel --no-isolation --skip-dependency-check --outdir /build/wheel "$@"
