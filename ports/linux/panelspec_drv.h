/* SPDX-License-Identifier: GPL-2.0+ OR MIT */
#ifndef PANELSPEC_DRV_H
#define PANELSPEC_DRV_H

#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/pwm.h>
#include <linux/workqueue.h>

#include <drm/drm_connector.h>
#include <drm/drm_modes.h>
#include <drm/drm_panel.h>

#include "port.h"

/**
 * struct panelspec_supply - A regulator that switches a line
 * @regulator: The regulator, or NULL
 * @node: The node of the regulator that has the switch, which may be this one's parent
 * @delay_us: How long regulator_enable() waits after the edge
 * @can_be_read: Whether regulator_is_enabled() tells the state of that switch
 * @found_on: Whether it was on at probe
 * @held: Whether this driver has enabled it
 */
struct panelspec_supply {
	struct regulator *regulator;
	struct device_node *node;
	u32 delay_us;
	bool can_be_read;
	bool found_on;
	bool held;
};

/**
 * struct panelspec_drm - A panel and its backlight
 * @panel: The DRM panel
 * @mode: Its only mode
 * @bus_format: A MEDIA_BUS_FMT_* value, or 0 if it is not known
 * @bus_flags: DRM_BUS_FLAG_* bits
 * @bpc: Bits per colour, or 0 if it is not known
 * @orientation: How the panel is mounted
 * @backlight_dev: The device of the "panelspec,backlight" node, or NULL
 * @levels: The brightness levels
 * @can_relight: Whether the sequencer can go from DARK to ON while the signal runs
 * @first_off: The mask of the backlight line that goes off first
 * @light_wanted: Whether the brightness is above 0
 * @light_work: Follows @light_wanted, so that a brightness write never waits for the sequence
 * @power_lock: Held through a whole power-on or power-down. It protects the next six members
 * @port: The state that is common to the U-Boot and Linux drivers
 * @stage: The enum panelspec_target that DRM last asked for
 * @held_off: The mask of lines that stay off, although the sequencer has switched them on
 * @suspended: Whether the system is asleep
 * @supplies: Each line's regulator
 * @gpios: Each line's GPIO
 * @pwm_lock: Never held through a wait. It nests in @power_lock, and protects the rest
 * @pwm: The PWM, or NULL
 * @pwm_state: Its period and polarity, and the duty of the last brightness above 0
 * @pwm_on: Whether that duty is being applied
 */
struct panelspec_drm {
	struct drm_panel panel;
	struct drm_display_mode mode;
	u32 bus_format;
	u32 bus_flags;
	unsigned int bpc;
	enum drm_panel_orientation orientation;

	struct device *backlight_dev;
	struct pspec_levels levels;
	bool can_relight;
	u32 first_off;
	bool light_wanted;
	struct work_struct light_work;

	struct mutex power_lock; /* see above */
	struct pspec_port port;
	u32 stage;
	u32 held_off;
	bool suspended;
	struct panelspec_supply supplies[PSPEC_PORT_LINES];
	struct gpio_desc *gpios[PSPEC_PORT_LINES];

	struct mutex pwm_lock; /* see above */
	struct pwm_device *pwm;
	struct pwm_state pwm_state;
	bool pwm_on;
};

static inline struct panelspec_drm *to_panelspec_drm(struct drm_panel *panel)
{
	return container_of(panel, struct panelspec_drm, panel);
}

/* panelspec_backlight.c */
extern struct platform_driver panelspec_backlight_driver;
int panelspec_drm_get_backlight(struct panelspec_drm *ctx);
int panelspec_drm_add_backlight(struct panelspec_drm *ctx, bool lit);

/* panelspec_lines.c */
int panelspec_drm_get_pwm(struct panelspec_drm *ctx, struct device_node *node);
int panelspec_drm_set_duty(struct panelspec_drm *ctx, u32 duty_ns);
int panelspec_drm_suspend_pwm(struct panelspec_drm *ctx);
u32 panelspec_drm_wired_lines(struct panelspec_drm *ctx);
u32 panelspec_drm_find_lines(struct panelspec_drm *ctx, u32 *partly_on);
void panelspec_drm_hold_supplies(struct panelspec_drm *ctx);

/* panelspec_mode.c */
int panelspec_drm_read_mode(struct panelspec_drm *ctx);
int panelspec_drm_get_modes(struct drm_panel *panel, struct drm_connector *connector);
enum drm_panel_orientation panelspec_drm_get_orientation(struct drm_panel *panel);

/* panelspec_power.c */
extern const struct drm_panel_funcs panelspec_drm_funcs;
extern const struct dev_pm_ops panelspec_drm_pm_ops;
int panelspec_drm_start(struct panelspec_drm *ctx);

#endif
