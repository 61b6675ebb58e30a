/* SPDX-License-Identifier: MIT */
/* After this, a release's pins.txt compiles only if the headers still match it. */
#include <panelspec/panelspec.h>
#include <panelspec/table2.h>

#define BY_WIDTH(on_32_bits, on_64_bits) (sizeof(void *) == 4 ? (on_32_bits) : (on_64_bits))

#define STRUCT(name, size32, size64) \
	_Static_assert(sizeof(struct name) == BY_WIDTH(size32, size64), "size of " #name);

#define FIELD(name, field, offset32, size32, offset64, size64) \
	_Static_assert(offsetof(struct name, field) == BY_WIDTH(offset32, offset64), \
		       "offset of " #name "." #field); \
	_Static_assert(sizeof(((struct name *)0)->field) == BY_WIDTH(size32, size64), \
		       "size of " #name "." #field);

#define CONSTANT(name, value) _Static_assert((name) == (value), "value of " #name);
