"""Modbus as server and as client, over TCP and on a serial line."""
