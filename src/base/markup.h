/* Subscripts, superscripts and emphasis inside a string.
 *
 * The marks are control characters, which label_excerpt removes, so a user's text can never be
 * taken for markup. A superscript straight after a subscript stands over it.
 */
#ifndef FFTSTEP_BASE_MARKUP_H
#define FFTSTEP_BASE_MARKUP_H

#include "base/text.h"

enum { MARK_SUB = 1, MARK_SUP, MARK_END, MARK_BOLD, MARK_ITALIC, MARK_CODE };

#define SUB(text) "\001" text "\003"
#define SUP(text) "\002" text "\003"
#define BOLD(text) "\004" text "\004"
#define CODE(text) "\006" text "\006"

/* A format for W with its N and its R. */
#define TWIDDLE "W" SUB("%zu") SUP("%zu")

/* Appends the string as a terminal would show it: W_8^1. */
void markup_add_plain(Text *plain, const char *marked);

#endif
