// SPDX-License-Identifier: MIT
/* The least module that has the kernel's headers and the library's in one file. */
#include <linux/module.h>

#include <panelspec/panelspec.h>

static int __init acme_panel_init(void)
{
	struct panelspec_mode mode;

	return panelspec_mode_typical(panelspec_panel_g104xce_lm1_limits(), 0, &mode) ? -EINVAL : 0;
}
module_init(acme_panel_init);

MODULE_DESCRIPTION("panelspec in a module");
MODULE_LICENSE("Dual MIT/GPL");
