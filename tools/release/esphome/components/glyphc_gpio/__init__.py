"""A character display on pins, in any language."""
