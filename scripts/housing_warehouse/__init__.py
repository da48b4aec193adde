"""Moves agency files into the dbt project, and its marts out."""
