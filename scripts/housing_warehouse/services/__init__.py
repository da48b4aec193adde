"""The two commands that call outside services. A build uses neither."""
