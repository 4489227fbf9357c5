# Stand-ins for the buses and clocks of each platform. They print their calls for `Wire.call`.
import json
import sys


def log(*call):
    print(json.dumps(call))


class Clock:
    """CPython's time module."""

    def sleep(self, seconds):
        log("wait", round(seconds * 1e6))


class MicroClock:
    def sleep_us(self, us):
        log("wait", us)


class CircuitClock:
    """It is also the module microcontroller."""

    def sleep(self, seconds):
        log("wait", int(seconds * 1000) * 1000)

    def delay_us(self, us):
        log("wait", us)


class Bus:
    """Transfer number `lose` is not acknowledged, and none is while it is unplugged."""

    lose = -1
    unplugged = False
    levels = 0x1F

    def carry(self, address, data):
        self.lose -= 1
        if self.unplugged or self.lose == -1:
            raise OSError(19)
        log("i2c", address, *bytes(data))


class MicroI2c(Bus):
    def writeto(self, address, data):
        self.carry(address, data)
        return len(data)

    def readfrom_into(self, address, answer):
        answer[0] = self.levels


class CircuitI2c(MicroI2c):
    is_locked = False

    def try_lock(self):
        assert not self.is_locked, "it would wait for ever"
        self.is_locked = True
        return True

    def unlock(self):
        self.is_locked = False

    def writeto(self, address, data):
        if not self.is_locked:
            raise RuntimeError("Function requires lock")
        self.carry(address, data)


class SmBus(Bus):
    """It takes the real smbus2's messages."""

    def i2c_rdwr(self, message):
        self.carry(message.addr, list(message))

    def read_byte(self, address):
        return self.levels


class Pins:
    def __init__(self):
        self.rs = self.lines = 0

    def set(self, name, level):
        if name == "rs":
            self.rs = level
        elif name in ("e", "e2"):
            return log("enable", level, int(name == "e2"))
        else:
            self.lines = self.lines & ~(1 << name) | level << name
        log("pins", self.rs, self.lines)


class MicroPin:
    def __init__(self, pins, name):
        self.pins, self.name = pins, name

    def value(self, level):
        self.pins.set(self.name, level)


class ValuePin(MicroPin):
    """As CircuitPython's and gpiozero's are."""

    value = property(None, lambda self, level: self.pins.set(self.name, int(level)))


PLATFORMS = {
    "micropython": (MicroClock, MicroI2c, MicroPin),
    "circuitpython": (CircuitClock, CircuitI2c, ValuePin),
    "cpython": (Clock, SmBus, ValuePin),
}


def connect(module, platform, bus, controllers):
    """Returns a Ui, and its I2C object."""
    clock, i2c_class, pin_class = PLATFORMS[platform]
    module.time = clock()
    sys.modules.pop("microcontroller", None)
    if platform == "circuitpython":
        sys.modules["microcontroller"] = module.time
    i2c, pins = i2c_class(), Pins()
    if bus == "driver":
        return module.Ui(lambda *args: log("send", *args[-2:], args[0] if controllers > 1 else 0)), i2c
    if not bus.endswith("-bit"):
        return module.Ui(i2c), i2c
    rs, e, e2, *data = [pin_class(pins, name) for name in ["rs", "e", "e2"] + list(range(int(bus[0])))]
    return module.Ui(rs, (e, e2) if controllers > 1 else e, *data), i2c
