# SPDX-License-Identifier: MIT
"""Put a fault into the driver, and see that the test for it fails."""
import unittest

import test_driver

# The test, then the file, its right text, and the wrong text.
FAULTS = [
    ("EveryPanel.test_no_line_floats_once_a_cold_panel_has_power",
     "uboot_panel", "pspec_port_switch(&priv->port, ~0U, false)", "0"),
    ("EveryPanel.test_no_line_floats_while_the_panel_is_dark",
     "uboot_lines", "pwm_set_enable(priv->pwm, priv->channel, true)",
     "pwm_set_enable(priv->pwm, priv->channel, on)"),
    ("EveryPanel.test_a_coarse_timer_shortens_no_wait",
     "uboot_panel", "DIV_ROUND_UP(1000000, get_tbclk())", "0"),
    ("Wiring.test_bad_trees_are_refused_before_any_power",
     "uboot_panel", "\t\trelease(dev);\n", ""),
    ("EveryPanel.test_removal_and_a_second_probe",
     "uboot_panel", "cold = !plat->powered && ", "cold = "),
    ("Wiring.test_a_regulator_that_waits_out_its_own_ramp",
     "uboot_lines", "min(plat->startup_delay_us, now_us - start_us)", "0"),
]


class Faults(unittest.TestCase):
    def test_each_is_caught(self):
        for name, *fault in FAULTS:
            with self.subTest(name):
                class_name, method = name.split(".")
                test = getattr(test_driver, class_name)(method)
                test.fault = tuple(fault)
                result = unittest.TestResult()
                test.run(result)
                self.assertEqual(result.errors, [])
                self.assertTrue(result.failures)
