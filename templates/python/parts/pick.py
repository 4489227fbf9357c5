class _Pick:
    """Says which text of its list shows."""

    def __init__(self, number_of: "Reading") -> None:
        self.number_of = number_of
