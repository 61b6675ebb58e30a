# SPDX-License-Identifier: MIT
"""The answers that C spreads over several outputs."""

from dataclasses import dataclass

from ._generated.constants import ClampFlag
from ._generated.records import Finding


@dataclass(frozen=True)
class Verdict:
    """What a check found. It is true where there is no error, though there may be warnings."""

    ok: bool
    findings: tuple[Finding, ...]

    def __bool__(self) -> bool:
        return self.ok


@dataclass(frozen=True)
class ClampedPwm:
    """A legal period and on-time, in the unit in which they were given."""

    period: int
    duty: int
    flags: ClampFlag


@dataclass(frozen=True)
class ClampedLamp:
    """A legal lamp current."""

    current_ua: int
    flags: ClampFlag
