# Generated from the C headers by `python3 scripts/api bindings`. Do not edit.
