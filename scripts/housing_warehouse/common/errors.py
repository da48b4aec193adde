"""Failures that the command reports in a line, with no traceback."""


class WarehouseError(Exception):
    """A build or a publish failed."""

    exit_status = 1


class InputError(WarehouseError):
    """The input or the usage is wrong. The message never quotes a payment or an address."""

    exit_status = 2


class FileError(InputError):
    """One named file cannot be used."""

    def __init__(self, file_name: str, cause: str) -> None:
        super().__init__(f"{file_name}: {cause}")
        self.file_name = file_name
        self.cause = cause
