class Ui(_Base):
    """A display whose screen and values can change. Make one for each display."""

    def __init__(self, i2c: "Any", address: int = ADDRESS) -> None:
        """Takes a machine.I2C, a busio.I2C or an smbus2.SMBus."""
        super().__init__(_Port(i2c, address))
    # if SHIELD

    def read_keys(self) -> "list[str]":
        """The shield's buttons that are down. Left is back, and right is select too."""
        levels = bytearray(1)
        self._link.transfer(self._link.address, bytes((_SHIELD_REGISTER,)), levels)
        down = [key for key, pins in _BUTTONS if ~levels[0] & pins]
        # A shield that has lost its power reads as all down.
        return [] if len(down) == len(_BUTTONS) else down
    # end
