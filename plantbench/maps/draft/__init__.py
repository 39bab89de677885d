"""A first machine file from an I/O list: devices grouped by their names and tied back, with every guess marked."""
