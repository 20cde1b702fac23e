"""What the platforms glyphc_pcf8574 and glyphc_gpio share. A configuration never names this."""

import re
from pathlib import Path
from typing import Any

import esphome.codegen as cg
import esphome.config_validation as cv
import esphome.final_validate as fv
from esphome.components import display
from esphome.core import CORE

Config = dict[str, Any]

ROMS = ("any", "jp", "et", "a02", "ru", "he")
MOST_CELLS = 80
# In a generated header, the namespace that holds the tables.
NAMESPACE = re.compile(r"^namespace (\w+) \{\s+inline namespace GLYPHC_PROJECT \{", re.MULTILINE)
# The lines that only make sense in a file of its own.
FILE_LINES = re.compile(r'^(#pragma once|#include "glyphc\.h")$', re.MULTILINE)

namespace = cg.esphome_ns.namespace("glyphc_base")


def read_header(path: object) -> str:
    return Path(CORE.relative_config_path(path)).read_text(encoding="utf-8", errors="replace")


def generated_header(value: object) -> object:
    path = cv.file_(value)
    text = read_header(path)
    if not NAMESPACE.search(text):
        raise cv.Invalid(f"{value} is not a header from 'glyphc build ui.yaml -o ui.h'")
    if "uint8_t ramPatterns = " not in text:
        raise cv.Invalid(f"Add 'runtime_glyphs: true' to the project, and build {value} again")
    return path


def fits_one_controller(config: Config) -> Config:
    columns, rows = config["dimensions"]
    # Rows 2 and 3 continue rows 0 and 1, so three take the room of four.
    if not 0 < columns * (4 if rows == 3 else rows) <= MOST_CELLS:
        raise cv.Invalid("One controller drives at most 40x2 or 20x4 cells", ["dimensions"])
    return config


def schema(original: Any, display_class: Any) -> Any:
    """The keys of one of ESPHome's own platforms, and ours."""
    ours = {
        cv.GenerateID(): cv.declare_id(display_class),
        cv.Optional("rom"): cv.one_of(*ROMS, lower=True),
        cv.Optional("header"): generated_header,
    }
    return cv.All(
        original.extend(ours), cv.has_at_most_one_key("rom", "header"), fits_one_controller
    )


def adopt_menus(config: Config) -> Config:
    """Gives each lcd_menu of this display a class that counts cells. Its keys stay ESPHome's."""
    for menu in fv.full_config.get().get("lcd_menu", []):
        if menu["display_id"].id == config["id"].id:
            stock = menu["id"].type
            menu["id"].type = namespace.class_("Menu", stock)
    return config


def tables(config: Config) -> str:
    """The C++ type that holds the tables. A project's header is copied into main.cpp."""
    columns, rows = config["dimensions"]
    if "header" not in config:
        rom = config.get("rom", "any").capitalize()
        return f"glyphc_base::Ready<{columns}, {rows}, glyphc::Rom{rom}>"
    text = read_header(config["header"])
    copied = CORE.data.setdefault("glyphc_headers", set())
    if text not in copied:
        copied.add(text)
        cg.add_global(cg.RawStatement(FILE_LINES.sub("", text)))
    return f"glyphc_base::Project<{columns}, {rows}, ::{NAMESPACE.findall(text)[0]}::Tables>"


async def new_display(config: Config, option: int, *arguments: object) -> Any:
    """Declares a display whose template takes the tables and `option`."""
    template = cg.TemplateArguments(cg.RawExpression(tables(config)), option)
    variable = cg.new_Pvariable(config["id"], template, *arguments)
    await display.register_display(variable, config)
    for character in config.get("user_characters", []):
        cg.add(variable.setUserCharacter(character["position"], character["data"]))
    if "lambda" in config:
        it = config["id"].type.template(template).operator("ref")
        writer = await cg.process_lambda(config["lambda"], [(it, "it")], return_type=cg.void)
        cg.add(variable.setWriter(writer))
    return variable
