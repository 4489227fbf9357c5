class _Animation:
    """The number of a frame. Each tick goes to the next."""

    def __init__(self, frames: int, first: int) -> None:
        self.frames = frames
        self.first = first

    def parse(self, value: "Any") -> int:
        return int(value) if value is not None and 0 <= value < self.frames else 0

    def after_tick(self, frame: int) -> int:
        return (frame + 1) % self.frames
    # if MENUS

    def shown(self, frame: int) -> int:
        return frame
    # end
