/* A report for the terminal, and for programs. */
#include "check/report/report.h"

#include "base/numbers.h"

#include <string.h>

enum { LINE_WIDTH = 88 };

/* A paragraph that starts with a space is a command, and stays on one line. */
static void print_paragraphs(FILE *to, const char *text) {
    size_t column = 0;
    for (bool verbatim = *text == ' '; *text;) {
        size_t length = strcspn(text, verbatim ? "\n" : " \n");
        size_t width = utf8_length(label("%.*s", (int)min_size(length, 300), text).text);
        if (column > 0)
            fputc(column + 1 + width > LINE_WIDTH ? '\n' : ' ', to);
        column = (column == 0 || column + 1 + width > LINE_WIDTH ? 0 : column + 1) + width;
        fwrite(text, 1, length, to);
        text += length;
        if (*text != ' ') {
            fputc('\n', to);
            column = 0;
            verbatim = *text && text[1] == ' ';
        }
        text += *text ? 1 : 0;
    }
}

static void print_section(FILE *to, const Text *text) {
    if (text->length > 0)
        fputc('\n', to);
    print_paragraphs(to, text_string(text));
}

void report_print(FILE *to, const Report *report) {
    print_paragraphs(to, report->verdict.text);
    print_section(to, &report->opening);
    size_t width = 6;
    for (size_t i = 0; i < report->row_count; i++)
        width = max_size(width, max_size(strlen(report->rows[i].theirs.text),
                                         strlen(report->rows[i].right.text)));
    if (report->row_count > 0)
        fprintf(to, "\n%s\n%14s%-*s   right\n", report->place.text, "", (int)width, "yours");
    for (size_t i = 0; i < report->row_count; i++)
        fprintf(to, "  %s%*s%-*s   %-*s%s\n", report->rows[i].name.text,
                12 - (int)utf8_length(report->rows[i].name.text), "", (int)width,
                report->rows[i].theirs.text, report->rows[i].differs ? (int)width : 0,
                report->rows[i].right.text, report->rows[i].differs ? "   <- differs" : "");
    print_section(to, &report->closing);
    print_section(to, &report->advice);
}

static void print_string(FILE *to, const char *key, const char *text) {
    fprintf(to, ",\n \"%s\": \"", key);
    for (; *text; text++) {
        if (*text == '"' || *text == '\\' || *text == '\n')
            fputc('\\', to);
        fputc(*text == '\n' ? 'n' : *text, to);
    }
    fputc('"', to);
}

void report_print_json(FILE *to, const Evidence *evidence, const Diagnosis *diagnosis,
                       const Report *report) {
    fprintf(to, "{\"verdict\": \"%s\",\n \"explanations\": [", verdict_name(diagnosis->verdict));
    for (size_t i = 0; diagnosis->verdict != VERDICT_CORRECT && i < diagnosis->theory_count; i++) {
        const char *names[MAX_CAUSES];
        for (size_t j = 0, count = theory_causes(&diagnosis->theories[i], names); j < count; j++)
            fprintf(to, "%s\"%s\"", j > 0 ? ", " : i > 0 ? ", [" : "[", names[j]);
        fputc(']', to);
    }
    const FirstWrong *first = &diagnosis->first_wrong;
    fputs("],\n \"first_wrong\": ", to);
    for (size_t i = 0; first->found && i < first->count; i++)
        fprintf(to, "%s%zu", i > 0 ? ", " : label("{\"stage\": %u, \"rows\": [", first->stage).text,
                first->rows[i]);
    fprintf(to, "%s,\n \"n\": %zu, \"algorithm\": \"%s\", \"hidden\": [",
            first->found ? "]}" : "null", evidence->probe.scale.n,
            diagnosis->replay.dif ? "dif" : "dit");
    for (size_t i = 0; i < diagnosis->hidden_count; i++)
        fprintf(to, "%s\"%s\"", i > 0 ? ", " : "", diagnosis->hidden[i]->name);
    fputc(']', to);
    print_string(to, "summary", report->verdict.text);
    print_string(to, "details", text_string(&report->opening));
    print_string(to, "fix", text_string(&report->closing));
    print_string(to, "advice", text_string(&report->advice));
    fputs("}\n", to);
}
