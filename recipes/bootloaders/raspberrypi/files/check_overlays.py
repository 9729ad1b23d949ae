# Holds "dtoverlay" and "dtparam" against the card's device trees. The firmware silently skips what it cannot do.
import os
import subprocess
from functools import cache

from card import CARD, IS_PERIPHERAL, OVERLAYS, TREES, content_of
from check_files import IS_PI_4, found, values_of
from settings import in_force, is_on, overlays_in, parts_of

USB = "/soc/usb@7e980000"
# Parameters and labels that the firmware adds to a tree, and those that they stand for.
ALIASES = {
    **{"i2c": "i2c1", "i2c_arm": "i2c1", "i2c_vc": "i2c0"},
    **{"i2c_baudrate": "i2c1_baudrate", "i2c_arm_baudrate": "i2c1_baudrate", "i2c_vc_baudrate": "i2c0_baudrate"},
}
OWN_OVERLAY = 'Write what it does as a .dtso file, and list that in the kernel\'s "overlays".'


# What fdtget prints, as words. A node or property that is not there gives none.
@cache
def fdtget(*arguments):
    return subprocess.run(["fdtget", *arguments], capture_output=True, text=True).stdout.split()


def names_in(files, node):
    names = {name for file in files for name in fdtget("--properties", file, node)}
    return names | {alias for alias, name in ALIASES.items() if name in names}


def base_trees(settings):
    named = [path for each in in_force(settings, "device_tree") for path in found(settings, each.value)]
    paths = (
        named
        if named and "" not in values_of(settings, "device_tree", "")
        else named + [path for path in CARD.files if os.path.basename(path).startswith("bcm") and path.endswith(".dtb")]
    )
    return list(filter(None, map(content_of, paths)))


# The paths on the card that an overlay's name leads to. overlay_map.dtb may give it another name on this model.
def overlay_paths(settings, name):
    paths = found(settings, name) if "/" in name else []
    for prefix in values_of(settings, "overlay_prefix", "overlays/"):
        maps = filter(None, map(content_of, found(settings, f"{prefix}overlay_map.dtb")))
        keys = ["bcm2711" if IS_PI_4 else "bcm2835", "renamed"]
        mapped = next((word for file in maps for key in keys for word in fdtget(file, f"/{name}", key)), name)
        paths += found(settings, f"{prefix}{mapped}.dtbo") + found(settings, f"{prefix}{mapped}-overlay.dtb")
    return paths


def missing_overlay(settings, name):
    path = f"{values_of(settings, 'overlay_prefix', 'overlays/')[0]}{name}.dtbo"
    if name.endswith(".dtbo"):
        return 'the firmware adds ".dtbo" to an overlay\'s name. Leave that out.'
    if name in OVERLAYS or name == "usb-peripheral":
        file = f"{{ file: overlays/{name}.dtbo, as: {path} }}"
        remedy = f'Add "{file}" to the "files" of the boot partition.'
    elif name == "dwc2":
        remedy = 'For gadget mode, remove the line and add usb-gadget to "packages". A vendor\'s kernel may have the '
        remedy += 'overlay: "kernel: { overlays: [dwc2] }".'
    else:
        remedy = f'If the kernel\'s source has it, add "kernel: {{ overlays: [{name}] }}". Mainline Linux has none for '
        remedy += "the Pi, so list a .dtso file of your own there."
    return f"{path} is not on the card, so this would do nothing. {remedy}"


def unknown_parameter(name, overlay, files):
    known = ", ".join(sorted(names_in(files, "/__overrides__")))
    if overlay:
        remedy = (
            f"It has {known}." if 0 < len(known) < 200 else "Correct it." if known else "It has none, so remove this."
        )
        return f"the overlay {overlay} has no parameter {name}. {remedy}"
    return f"the device tree has no parameter {name}. " + (
        "Correct it." if known else f"Mainline's have none. {OWN_OVERLAY}"
    )


def check_overlays(settings):
    trees = base_trees(settings)
    labels = names_in(trees, "/__symbols__")
    # A "dtparam" is for the last overlay, or else for the device tree.
    overlay, files = "", []
    for setting in settings:
        if setting.key not in ("dtoverlay", "dtparam"):
            continue
        name, parameters = parts_of(setting)
        if setting.key == "dtoverlay":
            paths = overlay_paths(settings, name) if name else []
            overlay, files = name, list(filter(None, map(content_of, paths)))
            if name and not paths:
                yield setting, missing_overlay(settings, name), name
            lacking = sorted(
                {label for file in files for label in fdtget("--properties", file, "/__fixups__")} - labels
            )
            if lacking and trees:
                fault = f"the overlay {name} needs the label {lacking[0]}, which the device tree does not export."
                yield setting, f"{fault} {OWN_OVERLAY}", name
            labels |= names_in(files, "/__exports__")
        # Of a file that is not there, or that another stage makes, nothing is known.
        if (overlay and not files) or (not name and not trees):
            continue
        for parameter in parameters:
            if parameter not in names_in(files + trees, "/__overrides__"):
                yield setting, unknown_parameter(parameter, name, files if name else trees), parameter


def check_peripheral(settings):
    if not IS_PERIPHERAL:
        return
    if "usb-peripheral" not in overlays_in(settings):
        yield (
            None,
            'gadget mode needs the line "dtoverlay=usb-peripheral". Add it to your config.txt.',
            "usb-peripheral",
        )
    for setting in in_force(settings, "otg_mode"):
        if is_on(setting.value):
            yield (
                setting,
                "this gives the port to a controller that is only a host. For gadget mode, remove it.",
                "otg_mode",
            )
    for tree in TREES:
        # The devices that are soldered to a controller are its nodes.
        if content_of(tree) and fdtget("--list", content_of(tree), USB):
            fault = f"the board of {tree} has a hub on its only USB controller, so it cannot be a gadget."
            remedy = 'Remove usb-gadget, or for a Pi 3 A+ set the kernel\'s "dtbs" to [broadcom/bcm2837-rpi-3-a-plus].'
            yield None, f"{fault} {remedy}", tree
