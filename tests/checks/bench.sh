#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The rows match pixman's bit for bit, and the common calls keep to their instruction budget.
exec scripts/bench --verify
