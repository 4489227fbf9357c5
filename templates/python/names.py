def _number_of(what: str, names: "Sequence[Any]", name: object) -> int:
    if name not in names:
        known = ", ".join(repr(other) for other in names if other is not None)
        raise ValueError("There is no %s %r. There are: %s" % (what, name, known or "none"))
    return names.index(name)
