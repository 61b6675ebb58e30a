/* SPDX-License-Identifier: GPL-2.0+ OR MIT */
/* What the code in ports/common takes from Linux. See port.h. */
#ifndef PANELSPEC_HOST_H
#define PANELSPEC_HOST_H

#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/dev_printk.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/of.h>
#include <linux/string.h>

struct pspec_port;

struct device *panelspec_port_dev(struct pspec_port *port);

#define pspec_node struct device_node *
#define pspec_node_valid(node) (!!(node))
#define pspec_node_name of_node_full_name
#define pspec_node_get of_get_property

#define pspec_err(port, ...) dev_err(panelspec_port_dev(port), __VA_ARGS__)
#define pspec_warn(port, ...) dev_warn(panelspec_port_dev(port), __VA_ARGS__)
#define PSPEC_MESSAGES 1

#endif
