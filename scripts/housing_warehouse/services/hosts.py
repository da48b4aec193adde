"""Carries what a host has said from one file to the next, so that a new file does not cut a wait short."""

import math
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from urllib.parse import urlsplit

from housing_warehouse.services.retry import LONGEST_WAIT_SECONDS, PassingError, Patience, ServiceError
from housing_warehouse.terminal import console

#: One file may be refused for its own sake. After this many in a row, each further file gets one try.
_FAILURES_IN_A_ROW = 2


class Hosts:
    def __init__(self, patience: Patience) -> None:
        self.patience = patience
        self._quiet_until: dict[str, float] = {}
        self._failures: Counter[str] = Counter()

    def call(self, url: str, attempt: Callable[[], None], subject: str) -> None:
        host = urlsplit(url).netloc.lower()
        left = self._quiet_until.get(host, 0) - time.monotonic()
        if left == math.inf:
            raise ServiceError("it was not asked for, because its server had asked for a long wait")
        if left > 0:
            console.err.print(f"{subject}: waiting {left:,.0f} seconds before asking its server again.")
            time.sleep(left)
        failures = self._failures.pop(host, 0)
        patience = self.patience if failures < _FAILURES_IN_A_ROW else replace(self.patience, retries=0)
        try:
            patience.call(attempt, subject)
        except PassingError as error:
            self._failures[host] = failures + 1
            asked = error.asked_wait_seconds if error.asked_wait_seconds <= LONGEST_WAIT_SECONDS else math.inf
            self._quiet_until[host] = time.monotonic() + max(asked, patience.first_wait_seconds)
            raise
