# SPDX-License-Identifier: MIT
# Makes panelspec_lines.c skip a wait of about 450 ms, by moving its clock on instead of sleeping.
/^#define SLEEP_SLACK_US/i static u32 skipped_us;
s/ktime_get_boottime())/& + skipped_us/
s/usleep_range(/if (delay_us > 440000 \&\& delay_us <= 450000) skipped_us += delay_us; else &/
