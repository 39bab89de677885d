"""The link to a PLC: what every protocol shares, and a folder for each protocol."""
