# Reads config.txt as the firmware does: with its conditional filters, and with the files that it includes.
import re
from dataclasses import dataclass, replace

from card import CARD, IS_PI_4, TREES, content_of

# The device trees of the models that each filter selects.
MODELS = {
    "pi0": "zero",
    "pi0w": "zero-w|zero-2",
    "pi02": "zero-2",
    "pi1": r"(a|b|cm|cm1)\b",
    "pi2": "2-b|cm2",
    "pi3": "3-|cm3",
    "pi3+": "3-",
    "pi4": "4|cm4",
    "pi400": "4",
    "cm4": "4-b|cm4",
    "cm4s": "cm4s",
}
# The firmware is not for these.
LATER_MODELS = ["pi5", "pi500", "cm5"]
PI_4_MODELS = ["pi4", "pi400", "cm4", "cm4s"]
TREE_NAME = r"bcm2\d{3}-rpi-"
# The names under which the firmware looks for a model's tree.
MODELS_TREE = TREE_NAME + r"(([23]-)?[ab](-plus|-rev2)?|zero(-2)?(-w)?|4-b|400|cm\d?s?(-io\d?)?)\.dtb$"
LONGEST_LINE = 98
OTHER_NAMES = {"device_tree_overlay": "dtoverlay", "device_tree_param": "dtparam"}


@dataclass
class Line:
    # FILE:LINE. The build puts the user's file in place of a fragment's name. A line that the build wrote has none.
    place: str | None
    text: str


@dataclass
class Setting(Line):
    key: str
    value: str
    # The filters that it is under. With none, it always holds.
    filters: frozenset[str]
    is_included: bool
    # Whether those filters can hold on one of this card's boards.
    is_live: bool


def lines_of(path, shown):
    with open(path, encoding="utf-8-sig", errors="surrogateescape") as file:
        return [Line(f"{shown}:{number}", text.rstrip("\n")) for number, text in enumerate(file, 1)]


# A filter replaces the last one of its kind, and adds to the others.
def kind_of(name):
    return "model" if name in MODELS or name in LATER_MODELS else re.match(r"0x|[^=:]*", name)[0]


def can_hold(name):
    if name == "none" or name in LATER_MODELS:
        return False
    if name not in MODELS:
        return True
    # A tree with a name of the user's own may be for any model whose firmware the card has.
    if not TREES or not all(re.match(MODELS_TREE, tree) for tree in TREES):
        return (name in PI_4_MODELS) == IS_PI_4 or bool(CARD.find("bootcode.bin" if IS_PI_4 else "start4.elf"))
    return any(re.match(f"{TREE_NAME}({MODELS[name]})", tree) for tree in TREES)


def without_comment(text):
    return re.sub(r"(^|\s)#.*", "", text).strip()


def bytes_of(text):
    return text.encode(errors="surrogateescape")


# Every line, in order, with those of the included files. A filter has the key "[", and a comment has an empty one.
def read(lines, filters=None, including=()):
    filters = {} if filters is None else filters
    for line in lines:
        text = without_comment(line.text)
        key = value = ""
        if section := re.match(r"\[(.*)\]", text):
            key, value = "[", section[1].lower()
            if value == "all":
                filters.clear()
            else:
                filters[kind_of(value)] = value
        elif words := re.match(r"([\w:]+)\s*[=\s]\s*(.*)", text):
            key, value = OTHER_NAMES.get(words[1], words[1]), words[2]
        is_live = all(map(can_hold, filters.values()))
        yield Setting(line.place, line.text, key, value, frozenset(filters.values()), bool(including), is_live)
        path = content_of(value) if key == "include" else None
        if path and path not in including:
            # The filters of a file that is never read do not outlast it.
            for each in read(lines_of(path, value), filters if is_live else {}, (*including, path)):
                yield replace(each, is_live=is_live and each.is_live)


# The settings that can take effect on this card's boards, in order.
def settings_of(lines):
    return [each for each in read(lines) if each.is_live and each.key not in ("", "[")]


# The settings of a key that no later one always replaces.
def in_force(settings, key):
    given = [each for each in settings if each.key == key]
    return [
        each
        for index, each in enumerate(given)
        if not any(later.filters <= each.filters for later in given[index + 1 :])
    ]


# The value of a key under these filters, or under none.
def value_of(settings, key, filters=frozenset()):
    return next((each.value for each in reversed(settings) if each.key == key and each.filters <= filters), None)


def number_in(value):
    return int(value, 16) if re.fullmatch(r"0x[\da-fA-F]+", value) else int(value) if value.isdecimal() else None


def is_on(value):
    return bool(value and number_in(value))


# "dtoverlay=NAME,A=1,B" has an overlay's name and parameters, and "dtparam=A=1,B" has only parameters.
def parts_of(setting):
    name, rest = (
        re.match(r"([^,:]*)[,:]?(.*)", setting.value).groups() if setting.key == "dtoverlay" else ("", setting.value)
    )
    parameters = [part.partition("=") for part in rest.split(",") if part.strip()]
    return name.strip(), [(key.strip(), value.strip()) for key, _, value in parameters]


def overlays_in(settings):
    return [parts_of(each)[0] for each in settings if each.key == "dtoverlay"]
