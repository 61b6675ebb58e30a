-- SPDX-License-Identifier: MIT
-- Uses panelspec from LuaJIT, with no binding. It checks a mode, and then powers a panel on.
--
--   luajit luajit_panel.lua declarations.h PANEL [LINE_THAT_FAILS]
--
-- docs/other-languages.md shows how to make declarations.h.
local ffi = require("ffi")

local file = assert(io.open(arg[1]))
ffi.cdef(file:read("*a"))
file:close()
local lib = ffi.load("libpanelspec.so.1")

local function check(status)
  if status < 0 then
    error(ffi.string(lib.panelspec_status_name(status)), 2)
  end
end

local found = ffi.new("const struct panelspec_panel *[1]")
check(lib.panelspec_find(lib.panelspec_builtin(), arg[2], found))
local panel = found[0]

-- Check a mode whose clock is too slow. An illegal mode is a result, and not a failed call.
local mode = ffi.new("struct panelspec_mode")
check(lib.panelspec_mode_typical(panel, 0, mode))
mode.clock_hz = 25000000
local findings, count = ffi.new("struct panelspec_finding[32]"), ffi.new("size_t[1]")
local status = lib.panelspec_mode_check(panel, mode, findings, 32, count)
if status ~= lib.PANELSPEC_E_LIMITS then
  check(status)
end
local text = ffi.new("char[192]")
for i = 0, tonumber(count[0]) - 1 do
  check(lib.panelspec_finding_text(panel, findings[i], text, ffi.sizeof(text), nil))
  print(ffi.string(text))
end

-- A value that the datasheet does not give is PANELSPEC_ABSENT.
local fact = ffi.new("struct panelspec_fact")
check(lib.panelspec_get_fact(panel, lib.PANELSPEC_KEY_ABSOLUTE_VCC, fact))
print("typical absolute VCC: " .. (fact.typ == lib.PANELSPEC_ABSENT and "none" or fact.typ))

-- This stands in for a board. A real one drives GPIOs, and reads a monotonic clock.
local now_us = 0
local function switch(line, on)
  local name, kind = ffi.string(lib.panelspec_line_name(panel, line)), ffi.new("uint32_t[1]")
  if on and name == arg[3] then
    error("no GPIO for " .. name, 0)
  end
  check(lib.panelspec_line_kind(panel, line, kind))
  print(string.format("%3d ms  %s %s%s", now_us / 1000, name, on and "on" or "off",
                      kind[0] == lib.PANELSPEC_KIND_SUPPLY and " (a supply)" or ""))
end

-- No error may leave a callback. Catch it, keep it, and tell the library that the switch failed.
local failure
local switch_callback = ffi.cast("panelspec_switch_fn *", function(_, line, on)
  local ok, message = pcall(switch, line, on == lib.PANELSPEC_SWITCHED_ON)
  failure = failure or (not ok and message)
  return ok and 0 or 1
end)
local clock_callback = ffi.cast("panelspec_clock_fn *", function() return now_us % 2 ^ 32 end)

local sequencer, wait_us = ffi.new("struct panelspec_sequencer"), ffi.new("uint32_t[1]")
check(lib.panelspec_sequencer_init(sequencer, panel, nil, lib.PANELSPEC_START_COLD))
jit.off(true) -- compiled Lua code must not call a C function that calls back
repeat
  status = lib.panelspec_sequencer_step(sequencer, lib.PANELSPEC_POWER_ON, switch_callback,
                                        clock_callback, nil, wait_us)
  now_us = now_us + wait_us[0] -- a real board sleeps here while the status is pending
until status ~= lib.PANELSPEC_PENDING
if failure then
  error(failure, 0) -- the panel is down by now
end
check(status)
