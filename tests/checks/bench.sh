#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The rows match pixman's and libyuv's bit for bit, and common calls keep to their budget.
exec scripts/bench --verify
