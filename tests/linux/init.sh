# shellcheck shell=sh
# SPDX-License-Identifier: MIT
# The start of the guest's /init: the commands that a scenario's script can use. The host adds the
# modules to load and the scenarios. Sleeping is free, as QEMU skips the time when the guest is idle.
# shellcheck disable=SC2034 # the scenarios use these variables
devices=/sys/bus/platform/devices
drivers=/sys/bus/platform/drivers

say() {
	echo "<5>test: $*" >/dev/kmsg
}

# begin NUMBER CONTROLLER
begin() {
	board=$1 controller=$2 backlight=/sys/class/backlight/devices$1:backlight$1
	say "begin $board"
}

# Unbinding the controller powers the panel down, and frees fb0 for the next board.
end() {
	say "end $board"
	for fault in broken deferring slow; do
		inject $fault -1
	done
	[ ! -e "$drivers/mxsfb/$controller" ] || echo "$controller" >$drivers/mxsfb/unbind
}

# The board's devices probe, and the framebuffer console switches the display on.
start() {
	echo test-board >"$devices/board$board/driver_override"
	echo "board$board" >$drivers/test-board/bind
	sleep 4
}

blank() {
	echo 4 >/sys/class/graphics/fb0/blank
}

unblank() {
	echo 0 >/sys/class/graphics/fb0/blank
}

brightness() {
	echo "$1" >"$backlight/brightness"
}

# show ATTRIBUTE: logs one of the backlight's.
show() {
	read -r value <"$backlight/$1"
	say "$1 $value"
}

describe() {
	printf %s "$controller" >/sys/module/test_board/parameters/describe
}

# inject FAULT LINE: see the parameters of test_board.c.
inject() {
	echo "$2" >"/sys/module/test_board/parameters/$1"
}

# Every device is suspended, and resumed at once.
sleep_and_wake() {
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state && say "woke"
}

/bin/busybox --install -s /bin
mount -t proc proc /proc
mount -t sysfs sysfs /sys
mount -t devtmpfs devtmpfs /dev
exec >/dev/kmsg 2>&1
say "booted"
