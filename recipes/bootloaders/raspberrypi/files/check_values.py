# Settings that the firmware would not follow, or with which the board would not start.
import difflib
import glob
import os
import re
from pathlib import Path

from card import IMAGE
from settings import LATER_MODELS, LONGEST_LINE, MODELS, bytes_of, in_force, is_on, value_of, without_comment

# The filters that the pinned firmware has. The Pi's manual also lists later ones, such as [cm3] and [partition=2].
FILTERS = ["all", "none", "tryboot", *MODELS, *LATER_MODELS]
FILTERS_WITH_VALUE = r"edid=.+|hdmi:\d|gpio\d+=[01]|board-type=(0x[\da-f]+|\d+)|0x[\da-f]+"
GPIO = r"\d+([-,]\d+)*=(ip|op|a[0-5]|d[hl]|p[udn]|np)(,\s*(ip|op|a[0-5]|d[hl]|p[udn]|np))*"
# The first stage reads these, and follows no "include".
EARLY_KEYS = r"bootcode_delay|gpu_mem\w*|total_mem|sdram_freq|start_(x|debug|file)|fixup_file|uart_2ndstage"


# This one is given every line, with the comments and the filters.
def check_syntax(lines):
    for line in lines:
        if line.is_live and len(bytes_of(line.text.rstrip())) > LONGEST_LINE:
            hint = ' An overlay\'s parameters may follow it on "dtparam" lines.' * (line.key == "dtoverlay")
            yield line, f"the firmware reads only {LONGEST_LINE} characters of a line. Shorten it.{hint}", None
        # The build repeats a filter after a line of its own.
        is_filter = line.key == "[" and line.place
        if is_filter and line.value not in FILTERS and not re.fullmatch(FILTERS_WITH_VALUE, line.value):
            known = " ".join(f"[{name}]" for name in MODELS)
            yield line, f"the firmware has no such filter. Correct it. Those for models are {known}.", line.value
        if line.is_live and re.match(r"[\w:]+(\s+=|=\s)", without_comment(line.text)):
            yield line, f'the firmware allows no space around "=". Write "{line.key}={line.value}".', None


# The firmware holds each of its keys as a string. The Pi 4's EEPROM and programs on the board read further keys, so one
# that it lacks is taken for a mistake only if it is close to one that it has.
def check_keys(settings):
    given = [each for each in settings if each.place and each.key not in ("include", "initramfs", "gpio")]
    paths = glob.glob("usr/lib/raspi-firmware/*.elf") + glob.glob("usr/lib/raspi-firmware/*.bin") if given else []
    firmware = b"\0".join(Path(path).read_bytes() for path in paths).lower()
    words = None
    for setting in given:
        key = setting.key.split(":")[0].lower()
        if re.search(re.escape(bytes_of(key)) + rb"\b", firmware):
            continue
        words = words or [word.decode() for word in set(re.findall(rb"\0([a-z][a-z\d_]{3,})(?=\0)", firmware))]
        for near in difflib.get_close_matches(key, words, 1, 0.85):
            yield setting, f'the firmware has no such key. Did you mean "{near}"?', setting.key


def check_lines(settings):
    for setting in settings:
        if setting.key == "gpio" and not re.fullmatch(GPIO, setting.value):
            yield setting, 'this needs pins and then their modes, as in "gpio=4,17-19=op,dh". Correct it.', "gpio"
        if setting.is_included and re.fullmatch(EARLY_KEYS, setting.key):
            yield setting, 'this has no effect in an included file. Move it to "config".', setting.key


def check_bits(settings):
    bits = os.environ["BITS"]
    for setting in in_force(settings, "arm_64bit"):
        if value_of(settings, "kernel", setting.filters) == IMAGE and is_on(setting.value) != (bits == "64"):
            yield setting, f"the kernel is {bits}-bit, and would not start. Remove the line.", "arm_64bit"


def check_clock(settings):
    consoles = re.findall(r"(?:^|\s)console=(\S+)", os.environ["COMMAND_LINE"])
    if not consoles or not consoles[-1].startswith("ttyS"):
        return
    for setting in in_force(settings, "core_freq") + in_force(settings, "core_freq_min"):
        most, least, uart, turbo = (
            value_of(settings, key, setting.filters)
            for key in ("core_freq", "core_freq_min", "enable_uart", "force_turbo")
        )
        if setting.place and most and least and most != least and uart != "0" and not is_on(turbo):
            fault = f"the core clock would move between {least} and {most} MHz, and the serial console's rate with it."
            yield setting, f"{fault} Give core_freq and core_freq_min one value.", "core_freq"
