# Turn on I2C in raspi-config, and: sudo apt install python3-smbus2 && python3 main.py
# After a change to lcd.yaml: lcdsmith build -o ui.py
import os
import shutil
import socket
import time

from smbus2 import SMBus

from ui import Ui

# The Pi's pins take 3.3 V. A backpack at 5 V needs a level shifter.
ui = Ui(SMBus(1))

ui.begin()
ui.show("home")
ui.set("host", socket.gethostname())
while True:
    disk = shutil.disk_usage("/")
    ui.set("load", os.getloadavg()[0])
    ui.set("disk", 100 * disk.used / disk.total)
    ui.tick()
    try:
        ui.flush()
    except OSError:
        pass  # the next flush mends the display
    time.sleep(0.5)
