# SPDX-License-Identifier: MIT
"""The records that have no C struct of their own."""

from dataclasses import dataclass

from ._generated.constants import ClampFlag, Edge, Line, Severity
from ._generated.records import Finding


@dataclass(frozen=True)
class Verdict:
    """What a check found. It is true if there is no error, even if there are warnings."""

    ok: bool
    findings: tuple[Finding, ...]

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        """One line for each finding, such as "error: pixel clock 25 MHz is under ..."."""
        labels = {Severity.ERROR: "error", Severity.WARNING: "warning"}
        return "\n".join(f"{labels.get(finding.severity, 'note')}: {finding}"
                         for finding in self.findings) or "ok"


@dataclass(frozen=True)
class ClampedPwm:
    """A legal period and on-time, in the unit in which they were given."""

    period: int
    duty: int
    flags: ClampFlag


@dataclass(frozen=True)
class ClampedLamp:
    """A legal current for a lamp, or for bare LED strings."""

    current_ua: int
    flags: ClampFlag


@dataclass(frozen=True)
class TimedEdge:
    """An event of a trace that may also be the end of a supply's ramp: Edge.SETTLED or DOWN."""

    at_us: int
    line: Line
    edge: Edge
