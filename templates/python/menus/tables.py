KEYS = ("up", "down", "select", "back")

# What select does on an item, or a key on a screen. The target is a screen or a setting.
_Item = namedtuple("_Item", ("kind", "target", "event", "when", "enabled"))
# Every screen has one. The timeout does not leave one that stays. A list is its last item.
_Menu = namedtuple("_Menu", ("items", "rows", "keys", "stays", "list"))
# if EDITS
# A variable that some item edits: a number, a text with its alphabet, or either in parts.
_Setting = namedtuple("_Setting", ("variable", "least", "most", "step", "alphabet", "parts"))
_Parts = namedtuple("_Parts", ("number", "field", "last_cell", "pitch"))
# How a setting is saved. A choice has one for each option, with no bytes.
_Form = namedtuple("_Form", ("id", "setting", "option", "size"))
# end
