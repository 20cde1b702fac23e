"""The platform glyphc_gpio, which takes the place of lcd_gpio."""

import esphome.codegen as cg
from esphome.components import glyphc_base, lcd_base
from esphome.components.lcd_gpio import display as original

AUTO_LOAD = ["glyphc_base", "lcd_base"]

# ESPHome takes it for an LCDDisplay, so that an lcd_menu may name it.
GpioDisplay = cg.esphome_ns.namespace("glyphc_gpio").class_("GpioDisplay", lcd_base.LCDDisplay)

CONFIG_SCHEMA = glyphc_base.schema(original.CONFIG_SCHEMA, GpioDisplay)
FINAL_VALIDATE_SCHEMA = glyphc_base.adopt_menus


async def to_code(config: glyphc_base.Config) -> None:
    rs = await cg.gpio_pin_expression(config["rs_pin"])
    enable = await cg.gpio_pin_expression(config["enable_pin"])
    rw = await cg.gpio_pin_expression(config["rw_pin"]) if "rw_pin" in config else cg.nullptr
    data = [await cg.gpio_pin_expression(pin) for pin in config["data_pins"]]
    await glyphc_base.new_display(config, len(data), rs, enable, rw, data)
