# Runs a command in a terminal of 80x24. Each step waits for a text on the screen, and then types,
# writes lcd.yaml, or sends a signal. Prints each screen, the exit code and how the terminal was left.
import fcntl
import json
import os
import pty
import re
import select
import struct
import subprocess
import sys
import termios
import time

command, steps = json.loads(sys.argv[1])
ours, theirs = pty.openpty()
fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 80, 0, 0))
modes = termios.tcgetattr(theirs)
child = subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs)
output = b""


def read():
    global output
    while select.select([ours], [], [], 0.05)[0]:
        output += os.read(ours, 65536)


def screen():
    last = output.decode(errors="replace").split("\x1b[H")[-1]
    return re.sub(r"\x1b\[[?\d]*\w|\r", "", last) if last.endswith("\x1b[J") else ""


screens = []
for wanted, action, argument in steps:
    end = time.time() + 60
    while not re.search(wanted, screen()):
        if time.time() > end:
            child.kill()
            sys.exit("Waited in vain for %r in:\n%s" % (wanted, screen() or output))
        read()
    screens.append(screen())
    if action == "type":
        os.write(ours, argument.encode())
    elif action == "write":
        with open("lcd.yaml", "w") as file:
            file.write(argument)
    else:
        child.send_signal(argument)
code = child.wait(60)
read()
is_given_back = termios.tcgetattr(theirs) == modes and output.endswith(b"\x1b[?25h\x1b[?1049l")
print(json.dumps({"screens": screens, "code": code, "isGivenBack": is_given_back}))
