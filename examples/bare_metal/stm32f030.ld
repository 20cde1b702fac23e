/* The memory of an STM32F030F4, the smallest of its family. */
MEMORY {
  flash (rx) : ORIGIN = 0x08000000, LENGTH = 16K
  ram (rw)   : ORIGIN = 0x20000000, LENGTH = 4K
}

ENTRY(onReset)

SECTIONS {
  .text : {
    LONG(ORIGIN(ram) + LENGTH(ram))  /* the initial stack pointer */
    KEEP(*(.vectors))
    *(.text .text.* .rodata .rodata.*)
  } > flash

  .ARM.exidx : { *(.ARM.exidx*) } > flash

  .init_array : ALIGN(4) {
    constructorsStart = .;
    KEEP(*(SORT(.init_array.*) .init_array))
    constructorsEnd = .;
  } > flash

  .data : ALIGN(4) {
    dataStart = .;
    *(.data .data.*)
    . = ALIGN(4);
    dataEnd = .;
  } > ram AT > flash
  dataImage = LOADADDR(.data);

  .bss (NOLOAD) : ALIGN(4) {
    bssStart = .;
    *(.bss .bss.* COMMON)
    . = ALIGN(4);
    bssEnd = .;
  } > ram

  ASSERT(bssEnd + 1K <= ORIGIN(ram) + LENGTH(ram), "less than 1 KB is left for the stack")
}
