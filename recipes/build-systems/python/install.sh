#!/bin/sh
# Debian's Python would choose folders of its own, so each is named.
python3 - /build/wheel/*.whl <<'END'
import email, importlib.metadata, os, platform, sys
from installer import install
from installer.destinations import SchemeDictionaryDestination
from installer.sources import WheelFile
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet

python = "python%d.%d" % sys.version_info[:2]
site = f"/usr/lib/{python}/site-packages"
folders = {"purelib": site, "platlib": site, "headers": f"/usr/include/{python}", "scripts": "/usr/bin", "data": "/usr"}
with WheelFile.open(sys.argv[1]) as wheel:
    metadata = email.message_from_string(wheel.read_dist_info("METADATA"))
    wanted = metadata.get("Requires-Python", "")
    if platform.python_version() not in SpecifierSet(wanted):
        sys.exit(f"error: it needs Python {wanted}, and this is {platform.python_version()}. Choose another version of it.")
    install(wheel, SchemeDictionaryDestination(folders, "/usr/bin/python3", "posix", destdir=os.environ["DESTDIR"]), {})

# Nothing is installed by its name in PyPI, so say what the device would fail to import.
machine = {"extra": "", "platform_machine": os.environ["TARGET"].split("-")[0], "platform_release": "", "platform_version": ""}
with open(os.environ["WARNINGS"], "a") as warnings:
    for need in map(Requirement, metadata.get_all("Requires-Dist", [])):
        if need.marker and not need.marker.evaluate(machine):
            continue
        found = [each.version for each in importlib.metadata.distributions(name=need.name, path=[os.environ["SYSROOT"] + site])]
        if not found:
            print(f'it needs the Python package {need.name}. Add one that has it to "depends".', file=warnings)
        elif not need.specifier.contains(found[0], prereleases=True):
            print(f"it needs {need.name}{need.specifier}, and the firmware has {found[0]}. Change one of the two.", file=warnings)
END
