# The lines of config.txt: what the board needs to start, and then the manifest's, which may replace those.
import glob
import os
import re

from card import IS_PERIPHERAL, OVERLAYS, STAGE, TREES
from settings import Line, is_on, lines_of, overlays_in, settings_of, value_of


# The manifest's fragments, and then its "config", which arrives as one more.
def users_lines():
    lines = []
    for path in sorted(glob.glob(f"{STAGE}/fragments/*.config")):
        # The fragment before may have ended under a filter.
        lines.append(Line(None, "[all]"))
        for line in lines_of(path, f"/stage/fragments/{os.path.basename(path)}"):
            # A switch of "config" arrives as y or n.
            text = re.sub(r"^([\w:]+)=([yn])$", lambda match: f"{match[1]}={int(match[2] == 'y')}", line.text)
            lines.append(Line(line.place, re.sub(r"^(include|initramfs)=", r"\1 ", text)))
    return lines


# The mini UART's rate follows the core clock. Linux reads that once, and the firmware changes it with the load.
def clock_lines(given):
    if value_of(given, "enable_uart") == "0" or is_on(value_of(given, "force_turbo")):
        return []
    wanted = [value_of(given, key) for key in ("core_freq", "gpu_freq", "core_freq_min", "gpu_freq_min")]
    for_4k = "550" if is_on(value_of(given, "hdmi_enable_4kp60")) else None
    clock = next(filter(None, [*wanted, for_4k, os.environ["CORE_CLOCK"]]))
    return [f"core_freq={clock}", f"core_freq_min={clock}"]


def tree_lines():
    # With this the firmware looks for the names that mainline Linux gives its trees, such as bcm2837-rpi-3-b.dtb.
    is_mainline = not any(re.match("bcm27(08|09|10)-", tree) for tree in TREES)
    # Only a tree that has its model's name would be found otherwise.
    return [f"upstream_kernel={int(is_mainline)}", *([f"device_tree={TREES[0]}"] if len(TREES) == 1 else [])]


def config_lines():
    users = users_lines()
    given = settings_of(users)
    # An overlay that the manifest names, to give it parameters or a filter, is not applied a second time.
    overlays = [name for name in OVERLAYS + ["usb-peripheral"] * IS_PERIPHERAL if name not in overlays_in(given)]
    own = [
        f"kernel={os.environ['START']}",
        f"arm_64bit={int(os.environ['BITS'] == '64')}",
        "enable_uart=1",
        *clock_lines(given),
        *tree_lines(),
        *(f"dtoverlay={name}" for name in overlays),
    ]
    return [Line(None, text) for text in own] + users
