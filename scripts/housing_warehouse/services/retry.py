"""Retries for calls to public services, which drop connections, send error pages and ask callers to wait."""

import re
import time
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC
from email.utils import parsedate_to_datetime
from typing import TypeVar

import requests
import tenacity

from housing_warehouse.terminal import console

T = TypeVar("T")

#: A service that asks for a longer wait is not called again in this run.
LONGEST_WAIT_SECONDS = 900
_LONGEST_BACKOFF_SECONDS = 120
_PAGE = re.compile(rb"(\xef\xbb\xbf)?\s*(<.*)?<(!doctype html|html|head|body|title|h1)\b", re.I | re.S)
#: With these statuses, a page explains an answer that waiting will not change. HUD answers each script with 202.
_SETTLED = (202, 400, 404, 410)


class ServiceError(Exception):
    """A call failed. The message holds no address, key or reply."""


class PassingError(ServiceError):
    """A failure that another try may not meet."""

    def __init__(self, cause: str, asked_wait_seconds: float = 0) -> None:
        asked = f", and asked for a wait of {asked_wait_seconds:,.0f} seconds" if asked_wait_seconds else ""
        super().__init__(cause + asked)
        self.asked_wait_seconds = asked_wait_seconds


@dataclass(frozen=True)
class Patience:
    retries: int
    first_wait_seconds: float
    timeout_seconds: float

    def call(self, attempt: Callable[[], T], subject: str) -> T:
        """Each wait is twice the last, and never shorter than the service asked for."""
        backoff = tenacity.wait_exponential(multiplier=self.first_wait_seconds, max=_LONGEST_BACKOFF_SECONDS)

        def guarded() -> T:
            try:
                return attempt()
            except requests.Timeout:
                raise PassingError(f"no answer within {self.timeout_seconds:g} seconds") from None
            except requests.RequestException as error:
                # The library's own message holds the address that was called, and with it any key.
                raise PassingError(f"the connection failed ({type(error).__name__})") from None

        def announce(state: tenacity.RetryCallState) -> None:
            if state.upcoming_sleep:
                cause = str(_failure(state)).rstrip(".")
                console.err.print(f"{subject}: {cause}. Trying again in {state.upcoming_sleep:,.0f} seconds.")

        retrying = tenacity.Retrying(
            retry=tenacity.retry_if_exception(
                lambda error: isinstance(error, PassingError) and error.asked_wait_seconds <= LONGEST_WAIT_SECONDS
            ),
            stop=tenacity.stop_after_attempt(self.retries + 1),
            wait=lambda state: max(backoff(state), _failure(state).asked_wait_seconds),
            before_sleep=announce,
            reraise=True,
        )
        return retrying(guarded)


def _failure(state: tenacity.RetryCallState) -> PassingError:
    error = state.outcome and state.outcome.exception()
    assert isinstance(error, PassingError)
    return error


def is_page(start: bytes) -> bool:
    """By a body's first bytes, since servers call data HTML, and the reverse."""
    return bool(_PAGE.match(start[:4096]))


def require_body(response: requests.Response, start: bytes) -> None:
    """Raises unless the reply, whose body begins with `start`, holds data."""
    status, wait = response.status_code, _asked_wait_seconds(response)
    if status == requests.codes.no_content:
        raise ServiceError("the service has no rows for this request (status 204)")
    if is_page(start) and status not in _SETTLED and not response.is_redirect:
        raise PassingError(f"the service refused with a page of HTML (status {status})", wait)
    if status != requests.codes.ok:
        cause = f"the service answered with status {status}"
        is_passing = wait or status >= requests.codes.server_error or status in (408, 429)
        raise PassingError(cause, wait) if is_passing else ServiceError(cause)


def _asked_wait_seconds(response: requests.Response) -> float:
    """Retry-After is seconds, or a date by the server's own clock."""
    asked = response.headers.get("Retry-After", "").strip()
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", asked):
        return float(asked)
    until, now = _timestamp(asked), _timestamp(response.headers.get("Date", "")) or time.time()
    return max(until - now, 0) if until else 0


def _timestamp(date: str) -> float | None:
    try:
        moment = parsedate_to_datetime(date)
    except (ValueError, OverflowError):
        return None
    return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()
