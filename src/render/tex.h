/* Marked-up text as TeX that plain pdflatex can set. */
#ifndef FFTSTEP_RENDER_TEX_H
#define FFTSTEP_RENDER_TEX_H

#include <stdio.h>

/* Numbers and symbols become maths; anything else stays text, whatever characters it has. */
void put_tex(FILE *to, const char *marked);

#endif
