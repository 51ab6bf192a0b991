#include "lesson/spelling.h"

#include "reader/decimal.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

typedef struct {
    const char *at;
    Spelling *out;
    bool after_operand, after_j;
    bool in_exponent;     /* of an e^ with no brackets, which runs to the next sum */
    bool awaits_argument; /* a function with no brackets, which takes one number */
} Speller;

static bool accept(Speller *s, const char *token) {
    if (!string_starts_nocase(s->at, token))
        return false;
    s->at += strlen(token);
    return true;
}

static char peek(Speller *s) {
    s->at += strspn(s->at, " ");
    return *s->at;
}

static bool at_j(Speller *s) {
    return peek(s) && strchr("ijIJ", *s->at);
}

static void begin_operand(Speller *s, bool is_j) {
    if (s->after_operand) {
        text_add(&s->out->formula, "*");
        s->out->products += is_j || s->after_j ? 0 : 1;
    }
    s->after_operand = true;
    s->after_j = is_j;
}

static void add_operator(Speller *s, const char *symbol, size_t *count) {
    if (s->after_operand && count)
        ++*count;
    text_add(&s->out->formula, symbol);
    s->after_operand = false;
}

static void open_function(Speller *s, const char *name) {
    begin_operand(s, false);
    s->after_operand = false;
    s->awaits_argument = !peek(s) || !strchr("({[", *s->at);
    text_printf(&s->out->formula, "%s%s", name, s->awaits_argument ? "(" : "");
}

static bool take_number(Speller *s) {
    Decimal number;
    size_t used =
        isdigit((unsigned char)*s->at) || *s->at == '.' ? decimal_read(s->at, '.', &number) : 0;
    Spelling *out = s->out;
    /* "1 000" is no product. */
    bool follows_digit = out->formula.length > 0 &&
                         isdigit((unsigned char)out->formula.bytes[out->formula.length - 1]);
    if (used == 0 || out->number_count == MAX_TYPED_NUMBERS || follows_digit)
        return false;
    float digit = number.whole ? 0 : powf(10, (float)number.last_place);
    if (digit > 0 && (out->last_digit == 0 || digit < out->last_digit))
        out->last_digit = digit;
    if (out->formula.length == 0 || out->formula.bytes[out->formula.length - 1] != '^')
        out->numbers[out->number_count++] = number.value;
    begin_operand(s, false);
    const char *digits = s->at;
    s->at += used;
    peek(s);
    text_printf(&out->formula,
                accept(s, "°") || accept(s, "degrees") || accept(s, "deg") ? "(%.*s*pi/180)"
                                                                           : "%.*s",
                (int)used, digits);
    text_add(&out->formula, s->awaits_argument ? ")" : "");
    s->awaits_argument = false;
    return true;
}

static bool take_name(Speller *s) {
    static const char *const functions[] = {"exp", "cos", "sin"};
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        if (accept(s, functions[i])) {
            s->out->has_function = true;
            open_function(s, functions[i]);
            return true;
        }
    }
    if (accept(s, "sqrt") || accept(s, "√")) {
        s->out->roots++;
        open_function(s, "sqrt");
    } else if (accept(s, "e^") || accept(s, "e**")) {
        s->out->has_function = true;
        open_function(s, "exp");
        s->in_exponent = s->awaits_argument;
        s->awaits_argument = false;
    } else if (accept(s, "pi") || accept(s, "π")) {
        s->out->pis++;
        begin_operand(s, false);
        text_add(&s->out->formula, s->awaits_argument ? "pi)" : "pi");
        s->awaits_argument = false;
    } else if (accept(s, "j") || accept(s, "i")) {
        s->out->imaginary_units++;
        begin_operand(s, true);
        text_add(&s->out->formula, "j");
    } else {
        return false;
    }
    return true;
}

static void add_sign(Speller *s, const char *symbol) {
    if (s->in_exponent && s->after_operand) {
        text_add(&s->out->formula, ")");
        s->in_exponent = false;
    }
    add_operator(s, symbol, &s->out->sums);
}

static bool take_sign(Speller *s) {
    if (accept(s, "+")) {
        add_sign(s, "+");
    } else if (accept(s, "-") || accept(s, "−") || accept(s, "–")) {
        add_sign(s, "-");
    } else if (accept(s, "^") || accept(s, "**")) {
        add_operator(s, "^", &s->out->powers);
    } else if (accept(s, "*") || accept(s, "·") || accept(s, "×") || accept(s, "x")) {
        add_operator(s, "*", s->after_j || at_j(s) ? NULL : &s->out->products);
    } else if (accept(s, "/") || accept(s, "÷")) {
        add_operator(s, "/", &s->out->divisions);
    } else if (accept(s, "(") || accept(s, "{") || accept(s, "[")) {
        /* A sign in front of a bracket still has to be multiplied in, unless that is a numerator.
         */
        if (strcmp(text_string(&s->out->formula), "-") == 0 && !strchr(s->at, '/'))
            s->out->products++;
        s->after_j = false;
        begin_operand(s, false);
        add_operator(s, "(", NULL);
    } else if (accept(s, ")") || accept(s, "}") || accept(s, "]")) {
        text_add(&s->out->formula, ")");
        s->after_j = false;
    } else {
        return false;
    }
    return true;
}

bool spell_out(const char *text, Spelling *spelling) {
    Speller s = {.at = text, .out = spelling};
    *spelling = (Spelling){.sums = 0};
    while (peek(&s))
        if (!take_number(&s) && !take_name(&s) && !take_sign(&s))
            return false;
    text_add(&spelling->formula, s.in_exponent ? ")" : "");
    return spelling->formula.length > 0;
}
