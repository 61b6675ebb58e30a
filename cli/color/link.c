/* SPDX-License-Identifier: MIT */
/* Encodes a colour by one mapping, and decodes it by another. */
#include "color/color.h"

#include "spec/vocabulary.h"

panelspec_status transmit(struct link *link)
{
	struct end *sent = &link->sent, *shown = &link->shown;
	panelspec_status status =
		panelspec_color_decode(sent->panel, sent->bits, sent->code, &sent->rgb);

	shown->code = sent->code;
	if (status == PANELSPEC_OK &&
	    !(is_parallel(shown->mapping) && sent->mapping == shown->mapping)) {
		status = panelspec_lanes_encode(sent->panel, sent->mapping, sent->code,
						PANELSPEC_CONTROL_DE, link->lanes, MAX_LANES,
						&link->lane_count);
		if (status == PANELSPEC_OK)
			status = panelspec_lanes_decode(shown->mapping, link->lanes, MAX_LANES,
							&shown->code, NULL);
	}
	if (status != PANELSPEC_OK)
		return status;
	return panelspec_color_decode(shown->panel, shown->bits, shown->code, &shown->rgb);
}
