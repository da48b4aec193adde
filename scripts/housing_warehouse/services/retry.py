"""Retries for calls to public services, which drop connections and send error pages."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

import requests
import tenacity

T = TypeVar("T")


class ServiceError(Exception):
    """A call failed. The message holds no address, key or reply."""


class PassingError(ServiceError):
    """A failure that another try may not meet."""


@dataclass(frozen=True)
class Patience:
    retries: int
    first_wait_seconds: float
    timeout_seconds: float

    def call(self, attempt: Callable[[], T]) -> T:
        def guarded() -> T:
            try:
                return attempt()
            except requests.Timeout:
                raise PassingError(f"no answer within {self.timeout_seconds:g} seconds") from None
            except requests.RequestException as error:
                # The library's own message holds the address that was called, and with it any key.
                raise PassingError(f"the connection failed ({type(error).__name__})") from None

        retrying = tenacity.Retrying(
            retry=tenacity.retry_if_exception_type(PassingError),
            stop=tenacity.stop_after_attempt(self.retries + 1),
            wait=tenacity.wait_exponential(multiplier=self.first_wait_seconds, max=120),
            reraise=True,
        )
        return retrying(guarded)


def require_body(response: requests.Response) -> None:
    status = response.status_code
    if status == requests.codes.no_content:
        raise ServiceError("the service has no rows for this request (status 204)")
    if status != requests.codes.ok:
        is_passing = status >= requests.codes.server_error or status in (408, 429)
        raise (PassingError if is_passing else ServiceError)(f"the service answered with status {status}")
