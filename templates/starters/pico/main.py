# After a change to lcd.yaml: lcdsmith build -o ui.py && mpremote cp ui.py main.py : + reset
import time

from machine import ADC, I2C, Pin

from ui import Ui

# The Pico's pins take 3.3 V. A backpack at 5 V needs a level shifter.
ui = Ui(I2C(0, sda=Pin(4), scl=Pin(5), freq=100_000))
sensor = ADC(4)

ui.begin()
ui.show("home")
started = time.time()
while True:
    volts = sensor.read_u16() * 3.3 / 65535
    ui.set("chip", 27 - (volts - 0.706) / 0.001721)
    ui.set("up", time.time() - started)
    try:
        ui.flush()
    except OSError:
        pass  # the next flush mends the display
    time.sleep(0.5)
