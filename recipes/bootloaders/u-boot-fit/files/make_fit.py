# Makes slot.itb, or with no slots boot.itb. The kernel comes first, so that its blocks stay the same when the rest changes.
import gzip
import os
import re
import subprocess

from fit import FIRST_CONFIGURATION, FIRST_FILE, image, write_fit
from slot_script import HAS_SLOTS, slot_script
from u_boot import BOOT, address, number, read, run

IMAGE, INITRD = os.environ["IMAGE"], os.environ["INITRD"]
TREES, OVERLAYS = os.environ["DTBS"].split(), os.environ["OVERLAYS"].split()
FIT = f"{os.environ['DESTDIR']}/boot/{'slot.itb' if HAS_SLOTS else FIRST_FILE}"
IS_PACKED = IMAGE.endswith(".gz")
LOAD = address("kernel_addr_r")


def check_kernel():
    if IMAGE not in ("zImage", "Image", "Image.gz"):
        yield f'a FIT cannot start {IMAGE}. Remove the kernel\'s "image".'
    if OVERLAYS and not TREES:
        yield 'a FIT\'s overlays are applied to its own device tree. Give the kernel "dtbs".'
    if LOAD is None:
        yield 'U-Boot has no kernel_addr_r, and so no address for the kernel. Set it in its "environment".'


# The command line names the slot and the root's hash.
def check_command_line():
    config = dict(re.findall(r"^CONFIG_(CMDLINE\w*)=(.*)", read("config"), re.M))
    if "CMDLINE_FORCE" in config or ("CMDLINE_EXTEND" in config and "root=" in config.get("CMDLINE", "")):
        yield 'the kernel\'s own CMDLINE would win over the FIT\'s. Give its "config" "CMDLINE_FROM_BOOTLOADER: y", and use "command-line".'


def check_size():
    with (gzip.open if IS_PACKED else open)(f"{BOOT}/{IMAGE}", "rb") as file:
        size = len(file.read())
    limit, fit = number("SYS_BOOTM_LEN"), address("ramdisk_addr_r")
    if limit and size > limit:
        remedy = f'Add "SYS_BOOTM_LEN: {1 << (size - 1).bit_length():#x}" to the "config" of u-boot.'
        yield f"the kernel has {size} bytes, and U-Boot takes {limit}. {remedy}"
    if fit and LOAD < fit + os.path.getsize(FIT) and fit < LOAD + size:
        fault = f"U-Boot would move the kernel, of {size} bytes, over its own FIT at {fit:#x}."
        yield f'{fault} Set ramdisk_addr_r higher in its "environment", or make the kernel smaller.'


def with_overlays(tree):
    if not OVERLAYS:
        return f"{BOOT}/{tree}"
    subprocess.run(["fdtoverlay", "-i", tree, "-o", os.path.abspath(tree), *OVERLAYS], cwd=BOOT, check=True)
    return os.path.abspath(tree)


def write():
    cells = f"<{LOAD >> 32:#x} {LOAD & 0xFFFFFFFF:#x}>" if LOAD >> 32 else f"<{LOAD:#x}>"
    kernel = f'compression = "{"gzip" if IS_PACKED else "none"}"; load = {cells}; entry = {cells};'
    images = [image("kernel", "kernel", f"{BOOT}/{IMAGE}", kernel)]
    parts = {"kernel": "kernel", "script": "script"}
    if INITRD:
        images.append(image("ramdisk", "ramdisk", f"{BOOT}/{INITRD}"))
        parts["ramdisk"] = "ramdisk"
    images += [image(f"fdt-{each}", "flat_dt", with_overlays(tree)) for each, tree in enumerate(TREES, 1)]
    images.append(image("script", "script", os.path.abspath("slot.cmd")))
    choices = {
        f"conf-{each}": (tree or IMAGE, parts | ({"fdt": f"fdt-{each}"} if tree else {}))
        for each, tree in enumerate(TREES or [None], 1)
    }
    # A slot's FIT has no such configuration, so that it cannot be started in place of the script that chooses a slot.
    if not HAS_SLOTS:
        choices[FIRST_CONFIGURATION] = ("Start", {"script": "script"})
    write_fit(FIT, images, choices, address_cells=2 if LOAD >> 32 else 1)


run({"image": check_kernel, "command-line": check_command_line})
with open("slot.cmd", "w") as file:
    file.write("\n".join(slot_script(TREES, bool(INITRD))) + "\n")
write()
# RAUC compares whole blocks.
os.truncate(FIT, -(-os.path.getsize(FIT) // 4096) * 4096)
run({"size": check_size})
