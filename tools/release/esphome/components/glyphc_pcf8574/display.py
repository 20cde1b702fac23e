"""The platform glyphc_pcf8574, which takes the place of lcd_pcf8574."""

import math

import esphome.codegen as cg
from esphome.components import glyphc_base, i2c, lcd_base
from esphome.components.lcd_pcf8574 import display as original
from esphome.core import CORE

DEPENDENCIES = ["i2c"]
AUTO_LOAD = ["glyphc_base", "lcd_base"]

# Up to this clock, the bytes themselves take longer than the controller does.
UNPADDED_KILOHERTZ = 100

# ESPHome takes it for an LCDDisplay, so that an lcd_menu may name it.
Pcf8574Display = cg.esphome_ns.namespace("glyphc_pcf8574").class_(
    "Pcf8574Display", lcd_base.LCDDisplay, i2c.I2CDevice
)

CONFIG_SCHEMA = glyphc_base.schema(original.CONFIG_SCHEMA, Pcf8574Display)
FINAL_VALIDATE_SCHEMA = glyphc_base.adopt_menus


def kilohertz(config: glyphc_base.Config) -> int:
    """The clock to allow for. Behind a multiplexer, that is the fastest of any bus."""
    buses = CORE.config["i2c"]
    own = [bus for bus in buses if bus["id"].id == config["i2c_id"].id]
    hertz: float = max(bus["frequency"] for bus in own or buses)
    return max(math.ceil(hertz / 1000), UNPADDED_KILOHERTZ)


async def to_code(config: glyphc_base.Config) -> None:
    variable = await glyphc_base.new_display(config, kilohertz(config))
    await i2c.register_i2c_device(variable, config)
