"""A character display on a PCF8574 backpack, in any language."""
