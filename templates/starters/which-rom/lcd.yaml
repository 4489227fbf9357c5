# Shows which character ROM a module has. Build it and show UI_SCREEN_WHICH. Just one name is
# followed by a letter with two dots above it: write that name after "rom:" in your own project.
# The size can stay as it is for any display of at least 16x2.
display:
  size: 16x2

screens:
  which:
    - "a00 {0xE1}  a02 {0xE4}"
    - "0b {0x84} cyrillic {0xB5}"
