"""What each job needs: the --out folder, DuckDB, quoting and errors."""
