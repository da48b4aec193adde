"""Lands input files as text under canonical column names. It knows formats, and no method."""
