# Builds firmware.bin, which goes into flash at 0x08000000.
GLYPHC ?= glyphc

flags = -mcpu=cortex-m0 -mthumb -std=c++11 -Os -Wall -Wextra -fno-exceptions -fno-rtti \
  -fno-threadsafe-statics -ffunction-sections -fdata-sections
# The C library supplies only the memset and memcpy that the compiler may call.
link = -nostdlib -T stm32f030.ld -Wl,--gc-sections -lc_nano -lgcc

firmware.bin: firmware.elf
	arm-none-eabi-objcopy -O binary $< $@

firmware.elf: main.cpp startup.cpp startup.h ui.h glyphc.h stm32f030.ld
	arm-none-eabi-g++ $(flags) $(CXXFLAGS) main.cpp startup.cpp $(link) -o $@

ui.h: ui.yaml
	$(GLYPHC) build $< -o $@

glyphc.h:
	$(GLYPHC) runtime -o .
