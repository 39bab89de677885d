"""Joins a machine and its controller: the tick, forces, the journal, lines, and the rules' monitor."""
