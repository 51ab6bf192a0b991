/* fftstep's own JSON: its input, its output and each phase's values. The only user of cJSON.
 *
 * The arrays go to the common reader, which keeps long double's digits and builds no tree.
 */
#include "reader/internal.h"

#include <cJSON.h>
#include <stdlib.h>
#include <string.h>

enum { TRACE_VERSION_READ = 1 };

typedef struct {
    const Reader *reader;
    const char *at;
    Record record;
    double rate;
} Parser;

static char peek(Parser *p) {
    p->at += strspn(p->at, " \t\n");
    return *p->at;
}

static bool expect(Parser *p, char wanted) {
    if (peek(p) == wanted) {
        p->at++;
        return true;
    }
    return refuse_at(
        p->reader, (Span){p->at, strcspn(p->at, "\n")},
        label("is not good JSON, as %c should come here; save the file again, whole", wanted).text);
}

static cJSON *parse_value(Parser *p) {
    const char *end = p->at;
    cJSON *value =
        cJSON_ParseWithLengthOpts(p->at, (size_t)(p->reader->end - p->at) + 1, &end, false);
    if (value)
        p->at = end;
    else
        refuse_at(p->reader, (Span){end, strcspn(end, "\n")},
                  "is not good JSON; save the file again, whole");
    return value;
}

/* The end of the array at `at`, or the end of the text. */
static const char *array_end(const char *at) {
    for (size_t depth = 0; *(at += strcspn(at, "[]\"")); at++) {
        if (*at == '"') {
            for (at++; *at && *at != '"'; at++)
                at += *at == '\\' && at[1] ? 1 : 0;
            at -= *at ? 0 : 1;
        } else if ((depth = *at == '[' ? depth + 1 : depth - 1) == 0) {
            return at + 1;
        }
    }
    return at;
}

/* The record reader takes a line at a time, so the array's end is made one for the moment. */
static bool take_array(Parser *p, const char *title) {
    char *end = (char *)array_end(p->at);
    char kept = *end;
    Block *block = blocks_add(p->reader, p->at, title);
    *end = '\0';
    bool ok = block && read_record(p->reader, &p->at, &p->record) &&
              add_list(p->reader, &p->record, &block->samples);
    *end = kept;
    p->at = end;
    if (ok && p->record.lone_pair) {
        Value second = {.number = {block->samples.values[0].im, 0}};
        block->samples.values[0].im = 0;
        ok = samples_add(&block->samples, &second, p->reader->error);
    }
    return ok;
}

static bool take_object(Parser *p, bool phase);

static bool take_phases(Parser *p) {
    bool ok = expect(p, '[');
    while (ok && peek(p) != ']')
        ok = take_object(p, true) && (peek(p) == ']' || expect(p, ','));
    return ok && expect(p, ']');
}

static bool take_scalar(Parser *p, const char *key, Label *title) {
    const char *start = p->at;
    cJSON *value = parse_value(p);
    bool ok = value != NULL;
    if (cJSON_IsString(value) && strcmp(key, "kind") == 0)
        label_append(title, "%s ", label_excerpt(value->valuestring, SIZE_MAX, 20).text);
    if (cJSON_IsNumber(value) && strcmp(key, "stage") == 0)
        label_append(title, "%d ", value->valueint);
    if (cJSON_IsNumber(value) && has_word(key, "rate") && value->valuedouble > 0 &&
        value->valuedouble < 1e300)
        p->rate = value->valuedouble;
    if (cJSON_IsNumber(value) && strcmp(key, "version") == 0 &&
        value->valuedouble > TRACE_VERSION_READ)
        ok = refuse_at(
            p->reader, (Span){start, (size_t)(p->at - start)},
            "is a newer version of the trace format than this fftstep reads; update fftstep");
    cJSON_Delete(value);
    return ok;
}

static bool take_member(Parser *p, const char *key, bool phase, Label *title) {
    if (peek(p) != '[')
        return take_scalar(p, key, title);
    if (!phase && strcmp(key, "phases") == 0 && p->reader->options.report)
        return take_phases(p);
    bool wanted = phase ? strcmp(key, "values") == 0
                        : strcmp(key, "input") == 0 || strcmp(key, "output") == 0;
    if (wanted)
        return take_array(p, key);
    p->at = array_end(p->at);
    return true;
}

static bool take_object(Parser *p, bool phase) {
    Label title = {""};
    Blocks *blocks = p->reader->blocks;
    size_t before = blocks->count;
    bool ok = expect(p, '{');
    while (ok && peek(p) != '}') {
        cJSON *key = peek(p) == '"' || expect(p, '"') ? parse_value(p) : NULL;
        ok = key && expect(p, ':') &&
             take_member(p, label_excerpt(key->valuestring, SIZE_MAX, 60).text, phase, &title) &&
             (peek(p) == '}' || expect(p, ','));
        cJSON_Delete(key);
    }
    if (phase && blocks->count > before)
        blocks->items[before].title = title;
    return ok && expect(p, '}');
}

bool is_our_json(const char *text) {
    text += strspn(text, " \t\n");
    if (*text != '{' || text[1 + strspn(text + 1, " \t\n")] != '"')
        return false;
    Label start = label("%.300s", text);
    return strstr(start.text, "\"fftstep-trace\"") ||
           (strstr(start.text, "\"algorithm\"") && strstr(text, "\"output\""));
}

bool find_json_blocks(const Reader *reader) {
    Parser parser = {.reader = reader, .at = reader->text};
    bool ok =
        take_object(&parser, false) &&
        (peek(&parser) == '\0' || refuse_at(reader, (Span){parser.at, strcspn(parser.at, "\n")},
                                            "follows the JSON; remove it"));
    for (size_t i = 0; i < reader->blocks->count; i++)
        reader->blocks->items[i].samples.rate = parser.rate;
    free(parser.record.cells);
    return ok;
}
