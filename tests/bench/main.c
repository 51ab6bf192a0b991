#include "bench/bench.h"

static cJSON *figures;

void report(const char *key, const char *table, const char *row, double figure) {
    cJSON *group = cJSON_GetObjectItem(figures, key);
    cJSON_AddNumberToObject(group ? group : cJSON_AddObjectToObject(figures, key), row,
                            strtod(label("%.4g", figure).text, NULL));
    cJSON *titles = cJSON_GetObjectItem(figures, "titles");
    if (!group)
        cJSON_AddStringToObject(titles, key, table);
}

static int by_size(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double median(double *samples, size_t count) {
    qsort(samples, count, sizeof *samples, by_size);
    return samples[count / 2];
}

static void print_tables(const cJSON *titles) {
    for (const cJSON *group = figures->child; group; group = group->next) {
        printf("%s\n", cJSON_GetObjectItem(titles, group->string)->valuestring);
        for (const cJSON *row = group->child; row; row = row->next)
            printf("  %-22s %10.4g\n", row->string, row->valuedouble);
    }
}

int main(int count, char **arguments) {
    static const struct {
        const char *name;
        void (*run)(void);
    } parts[] = {{"engine", bench_engine}, {"frames", bench_frames}, {"figures", bench_figures}};
    bool json = false;
    unsigned chosen = 0;
    for (int i = 1; i < count; i++) {
        size_t part = 0;
        while (part < COUNT_OF(parts) && strcmp(arguments[i], parts[part].name) != 0)
            part++;
        if (part == COUNT_OF(parts) && strcmp(arguments[i], "--json") != 0) {
            fputs("usage: scripts/bench [engine | frames | figures | check] [--json]\n", stderr);
            return STATUS_BAD_INPUT;
        }
        json |= part == COUNT_OF(parts);
        chosen |= part < COUNT_OF(parts) ? 1U << part : 0;
    }
    figures = cJSON_CreateObject();
    cJSON_AddObjectToObject(figures, "titles");
    for (size_t part = 0; part < COUNT_OF(parts); part++)
        if (chosen == 0 || chosen & 1U << part)
            parts[part].run();
    cJSON *titles = cJSON_DetachItemFromObject(figures, "titles");
    char *text = cJSON_Print(figures);
    if (json)
        puts(text);
    else
        print_tables(titles);
    free(text);
    cJSON_Delete(titles);
    cJSON_Delete(figures);
    return 0;
}
