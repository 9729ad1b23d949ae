# Settings that the firmware would not follow, or with which the board would not start.
import os
import re

from card import IMAGE
from settings import in_force, is_on, value_of

LONGEST_LINE = 98
# The first stage reads these, and follows no "include".
EARLY_KEYS = r"bootcode_delay|gpu_mem\w*|total_mem|sdram_freq|start_(x|debug|file)|fixup_file|uart_2ndstage"


def check_lines(settings):
    for setting in settings:
        if len(re.sub(r"\s+#.*|\s+$", "", setting.text)) > LONGEST_LINE:
            remedy = 'Shorten it. An overlay\'s parameters may follow it on "dtparam" lines.'
            yield setting, f"the firmware reads only {LONGEST_LINE} characters of a line. {remedy}", None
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
