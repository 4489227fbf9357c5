# make builds firmware.hex. make test runs it on an emulated display.
LCDSMITH ?= lcdsmith
CC = avr-gcc
CFLAGS = -mmcu=atmega328p -DF_CPU=16000000UL -std=c99 -Os -flto -Wall -Wextra

firmware.hex: firmware.elf
	avr-objcopy -O ihex $< $@

firmware.elf: main.c ui.h
	$(CC) $(CFLAGS) main.c -o $@

# ui.d names every file that the project reads. lcdsmith leaves an unchanged header untouched, and
# without the touch Make would then run it every time.
ui.h: lcd.yaml
	$(LCDSMITH) build lcd.yaml -o ui.h --depfile ui.d
	@touch $@
-include ui.d

test: firmware.hex
	$(LCDSMITH) emulate $< --size 16x2 --pins rs=PB0,e=PB1,d4=PD4,d5=PD5,d6=PD6,d7=PD7 \
		--time-ms 200 --expect expected.txt --strict

clean:
	rm -f firmware.hex firmware.elf ui.h ui.d

.PHONY: test clean
