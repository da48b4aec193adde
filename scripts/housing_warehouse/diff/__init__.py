"""Compares two published warehouses. It never opens `private`."""
