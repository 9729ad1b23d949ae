# Whether the disk holds uboot.env where U-Boot looks for it. If not, U-Boot starts with its default environment.
from u_boot import CONFIG, DISK, number, run

NAME = "uboot.env"
FORMATS = {"FAT": "vfat", "EXT4": "ext4"}


# As U-Boot reads "DEVICE:PARTITION". With no number it is the first, and "auto" is the first that is bootable.
def partition_meant(text):
    part = text.partition(":")[2]
    if part == "auto":
        return next((each for each in DISK.partitions if each.bootable), next(iter(DISK.partitions), None))
    return next((each for each in DISK.partitions if f"{each.number:x}" == (part or "1")), None)


# Each gives whether the file is in this place, and the place in words.
def in_file_system(kind):
    partition = partition_meant(CONFIG.get(f"ENV_{kind}_DEVICE_AND_PART", ""))
    path = CONFIG.get(f"ENV_{kind}_FILE", NAME)
    if not partition or partition.format != FORMATS[kind]:
        return False, f"a {FORMATS[kind]} partition that the disk does not have, by ENV_{kind}_DEVICE_AND_PART"
    file = partition.find(path)
    return bool(file and file.boot_file == NAME), f'the partition {partition.name}, as "{{ file: {NAME}, as: {path} }}"'


def on_card():
    offset = number("ENV_OFFSET")
    in_partitions = [each.offset for each in DISK.partitions if each.boot_file == NAME]
    offsets = [at for at, name in DISK.raw if name == NAME] + in_partitions
    finds_partition = any(map(CONFIG.get, ["ENV_MMC_PARTITION", "ENV_MMC_USE_DT", "PARTITION_TYPE_GUID"]))
    # A negative offset counts from the end of the card, whose size is not known.
    is_unknown = offset is None or offset >> 31 or None in offsets or (in_partitions and finds_partition)
    is_there = bool(offsets) and (is_unknown or offset in offsets or number("ENV_OFFSET_REDUND") in offsets)
    return is_there, f'the disk\'s "raw", as "{{ file: {NAME}, offset: {offset} }}"'


def check_place():
    if not DISK:
        return
    places = [in_file_system(kind) for kind in FORMATS if f"ENV_IS_IN_{kind}" in CONFIG]
    # An eMMC's own boot areas are no part of the disk.
    if "ENV_IS_IN_MMC" in CONFIG and not number("SYS_MMC_ENV_PART"):
        places.append(on_card())
    if any(is_there for is_there, _ in places):
        return
    if places:
        yield f'U-Boot looks for its environment in {places[0][1]}. Put it there, or change U-Boot\'s "config".'
    elif DISK.holders_of(NAME):
        used = " and ".join(symbol for symbol in CONFIG if symbol.startswith("ENV_IS_IN_"))
        remedy = f'Set ENV_IS_IN_FAT in its "config", or leave {NAME} out of the partition and write it to that memory.'
        yield f"the disk holds {NAME}, but U-Boot has {used} and would not read it there. {remedy}"


run({"environment": check_place})
