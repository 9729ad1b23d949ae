# Holds each setting that names a file against the card. Each function gives (setting, fault, what waives it).
import os
import re

from card import CARD, DISK, IMAGE, PARTITION, TREES
from settings import TREE_NAME, in_force, is_on, number_in, value_of

IS_PI_4 = os.environ["MODEL"] == "4"
ADD_IT = 'Add it to the "files" of the boot partition, or correct the name.'
# The partition types that the boot ROM takes for FAT.
FAT_TYPES = ["01", "04", "06", "0b", "0c", "0e"]


def values_of(settings, key, default):
    return [each.value for each in in_force(settings, key)] + [default] * (value_of(settings, key) is None)


# Where the firmware may look for a file of the system. It drops an os_prefix under which it finds no kernel.
def places_of(settings, name):
    return (
        [name]
        if name.startswith("/")
        else [prefix + name for prefix in ["", *values_of(settings, "os_prefix", "upstream/")]]
    )


def found(settings, name):
    return [path for path in places_of(settings, name) if CARD.find(path)]


def firmware_files(variant):
    ending = f"4{variant}" if IS_PI_4 else variant and f"_{variant}"
    return [f"start{ending}.elf", f"fixup{ending}.dat"]


def check_firmware(settings):
    wanted = [(None, "the Pi starts with", name) for name in ([] if IS_PI_4 else ["bootcode.bin"])]
    if value_of(settings, "start_file") is None:
        wanted += [(None, "the Pi starts with", name) for name in firmware_files("")]
        for key, variant in [("start_x", "x"), ("start_debug", "db")]:
            chosen = [each for each in in_force(settings, key) if is_on(each.value)]
            wanted += [(each, "this starts", name) for each in chosen for name in firmware_files(variant)]
        for key in ["gpu_mem", "gpu_mem_256", "gpu_mem_512", "gpu_mem_1024"]:
            small = [each for each in in_force(settings, key) if 0 < (number_in(each.value) or 0) < 32]
            wanted += [
                (each, "with under 32 MiB the Pi starts", name) for each in small for name in firmware_files("cd")
            ]
    wanted += [
        (each, "this names", each.value) for key in ["start_file", "fixup_file"] for each in in_force(settings, key)
    ]
    for setting, verb, name in wanted:
        if not CARD.find(name):
            is_made = os.path.exists(f"{os.environ['DESTDIR']}/boot/{name}")
            is_had = os.path.exists(f"usr/lib/raspi-firmware/{name}")
            remedy = f'Add "boot-files: [{name}]" to raspberrypi.' if is_had and not is_made else ADD_IT
            yield setting, f"{verb} {name}, which is not on the card. {remedy}", name


def check_named_files(settings):
    for key in ["kernel", "cmdline", "device_tree", "armstub", "ramfsfile", "initramfs"]:
        for setting in in_force(settings, key):
            # An address follows the names of "initramfs".
            for name in filter(None, re.split(r"\s", setting.value)[0].split(",")):
                if not found(settings, name):
                    yield setting, f"{name} is not on the card. {ADD_IT}", name
    if value_of(settings, "cmdline") is None and os.environ["COMMAND_LINE"] and not found(settings, "cmdline.txt"):
        yield None, f"cmdline.txt, which has the kernel's command line, is not on the card. {ADD_IT}", "cmdline.txt"

    at_top = [(each, each.value) for each in settings if each.key == "include"]
    edid = value_of(settings, "hdmi_edid_filename") or "edid.dat"
    for key, name in [("hdmi_edid_file", edid), ("boot_ramdisk", "boot.img")]:
        at_top += [(each, name) for each in in_force(settings, key) if is_on(each.value)]
    at_top += [(each, each.value) for each in settings if each.key.startswith("hdmi_edid_filename:")]
    for setting, name in at_top:
        if not CARD.find(name):
            yield setting, f"{name} is not on the card. {ADD_IT}", name

    for setting in in_force(settings, "os_prefix"):
        if not any(path.lower().startswith(setting.value.lstrip("/").lower()) for path in CARD.files):
            yield setting, "no file of the card has this prefix, so the firmware ignores it. Correct it.", setting.value


def check_trees(settings):
    if not TREES or value_of(settings, "kernel") != IMAGE or in_force(settings, "device_tree"):
        return
    names = [os.path.basename(path) for path in CARD.files if path.endswith(".dtb")]
    if not any(re.match(TREE_NAME, name) for name in names):
        fault = (
            "the firmware finds a device tree by its model's name, such as bcm2711-rpi-4-b.dtb, and the card has none."
        )
        yield (
            None,
            f'{fault} Put one there, or choose yours with "config: {{ device_tree: {TREES[0]} }}".',
            "device_tree",
        )


def check_partition(_):
    if not PARTITION:
        return
    first = next((each for each in DISK.partitions if each.format == "vfat"), None)
    if PARTITION.format != "vfat":
        yield None, f'the Pi reads only FAT. Give the partition {PARTITION.name} "format: vfat".', "disk"
    elif not IS_PI_4 and DISK.table != "mbr":
        yield None, 'before the Pi 4, the boot ROM reads only an MBR. Give the disk "table: mbr".', "disk"
    elif DISK.table == "mbr" and PARTITION.type not in FAT_TYPES + ["ef"] * IS_PI_4:
        yield None, f'the Pi finds its partition by type. Give the partition {PARTITION.name} "type: fat".', "disk"
    elif first is not PARTITION and not first.find("autoboot.txt") and not IS_PI_4:
        fault = f"the Pi starts from the first FAT partition, which is {first.name}."
        yield None, f"{fault} Put the partition {PARTITION.name} before it.", "disk"
