"""Runs the dbt project on what is loaded."""
