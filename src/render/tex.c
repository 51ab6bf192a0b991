#include "render/tex.h"

#include "base/markup.h"

#include <string.h>

static const char *symbol_for(uint32_t character) {
    static const struct {
        uint32_t character;
        const char *maths;
    } symbols[] = {
        {0x2212, "{-}"},         {0xD7, "{\\times}"},       {0xF7, "{\\div}"},
        {0xB7, "{\\cdot}"},      {0xB0, "{}^\\circ{}"},     {0x2220, "\\angle{}"},
        {0x2192, "\\to{}"},      {0x2190, "\\gets{}"},      {0x2194, "\\leftrightarrow{}"},
        {0x2191, "\\uparrow{}"}, {0x2193, "\\downarrow{}"}, {0x3A3, "\\Sigma{}"},
        {0x3C0, "\\pi{}"},       {0x3C9, "\\omega{}"},      {0x3B8, "\\theta{}"},
        {0xB5, "\\mu{}"},        {0x221A, "\\surd{}"},      {0xB1, "\\pm{}"},
        {0x2026, "\\ldots{}"},   {0xB2, "{}^2{}"},          {0x25CF, "\\bullet{}"},
        {0x25CB, "\\circ{}"},    {0x2264, "\\le{}"},        {0x2265, "\\ge{}"}};
    for (size_t i = 0; i < COUNT_OF(symbols); i++)
        if (symbols[i].character == character)
            return symbols[i].maths;
    return NULL;
}

static bool is_alphabetic(uint32_t c) {
    return (c | ' ') >= 'a' && (c | ' ') <= 'z';
}

/* Such as -4+9.66j, x[3] or W with its scripts: no spaces, and no two letters together. */
static bool is_maths(const char *marked) {
    for (uint32_t last = 0; *marked;) {
        uint32_t c = utf8_next(&marked);
        bool plain = c <= MARK_END || (c < 0x80 && strchr("0123456789+-.[]()*/=", (int)c));
        if (is_alphabetic(c) ? is_alphabetic(last) : !plain && !symbol_for(c))
            return false;
        last = c;
    }
    return true;
}

/* The accented letters that LaTeX's default encoding can build. */
static bool is_buildable(uint32_t c) {
    char bytes[5] = "";
    utf8_encode(c, bytes);
    return (c >= 0xC0 && c <= 0x17E && !strstr("ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų", bytes)) ||
           strstr("–—‘’“”", bytes);
}

static void put_text_character(FILE *to, uint32_t c) {
    char bytes[4];
    if (symbol_for(c))
        fprintf(to, "$%s$", symbol_for(c));
    else if (c == 0xA0 || c == ' ')
        fputs(c == ' ' ? " " : "~", to);
    else if (c < 0x80 && strchr("&%#$", (int)c))
        fprintf(to, "\\%c", (int)c);
    else if (c == '`') /* pdflatex's fonts keep it in another place than Unicode ones do */
        fputs("{\\ttfamily\\ifdefined\\Umathchar\\char96 \\else\\char18 \\fi}", to);
    else if (c < 0x80 && strchr("\\{}_^~<>|\"", (int)c)) /* only the typewriter font has them all */
        fprintf(to, "{\\ttfamily\\char%u}", c);
    else if (c < 0x80 || is_buildable(c))
        fwrite(bytes, 1, utf8_encode(c, bytes), to);
    else
        fprintf(to, "[U+%04X]", c);
    fputs(c == '-' || c == '\'' ? "{}" : "", to); /* no ligatures */
}

/* Writes up to the end of a script, or of the string. */
static const char *put_maths(FILE *to, const char *at, bool scripts_only) {
    while (*at && (!scripts_only || *at == MARK_SUB || *at == MARK_SUP)) {
        uint32_t c = utf8_next(&at);
        if (c == MARK_SUB || c == MARK_SUP) {
            size_t length = strcspn(at, "\003");
            fprintf(to, length == 1 ? "%c%.*s" : "%c{%.*s}", c == MARK_SUB ? '_' : '^', (int)length,
                    at);
            at += length + (at[length] ? 1 : 0);
        } else if (symbol_for(c)) {
            fputs(symbol_for(c), to);
        } else {
            fprintf(to, c == '+' || c == '-' ? "{%c}" : c == '*' ? "^{%c}" : "%c", (int)c);
        }
    }
    return at;
}

void put_tex(FILE *to, const char *marked) {
    if (is_maths(marked) && !strstr(marked, "**")) {
        fputc('$', to);
        put_maths(to, marked, false);
        fputc('$', to);
        return;
    }
    while (*marked) {
        uint32_t c = utf8_next(&marked);
        if (*marked == MARK_SUB || *marked == MARK_SUP) {
            fprintf(to, "$%c", is_alphabetic(c) ? (int)c : ' ');
            marked = put_maths(to, marked, true);
            fputc('$', to);
        } else if (c >= ' ') {
            put_text_character(to, c);
        }
    }
}
