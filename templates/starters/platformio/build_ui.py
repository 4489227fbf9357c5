"""Runs before each build. An unchanged header is left untouched, so nothing is compiled again."""
import shutil
import subprocess

Import("env")

command = shutil.which("lcdsmith")
if command is None:
    print("lcdsmith is not on the PATH")
    env.Exit(1)
if subprocess.call([command, "build", "-q", "-o", "include/ui.h"], cwd=env.subst("$PROJECT_DIR")):
    env.Exit(1)
