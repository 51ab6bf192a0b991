/* Tries each known mistake, in both forms and with each convention on top. */
#include "check/internal.h"

#include "base/numbers.h"

#include <string.h>

/* Past these sizes one fitting cause is as good as proof, and pairs of mistakes take too long. */
enum { MOST_FOR_RIVALS = 4096, MOST_FOR_PAIRS = 8192, MOST_BY_HAND = 64 };

void load_input(const Probe *probe, bool flipped, Cx *x) {
    for (size_t row = 0; row < probe->scale.n; row++)
        x[row] = flipped ? cx_conj(probe->input[row]) : probe->input[row];
}

size_t theory_causes(const Theory *theory, const char *names[MAX_CAUSES]) {
    size_t count = 0;
    for (size_t i = 0; i < theory->model.count; i++)
        if (theory->model.mistakes[i]->name)
            names[count++] = theory->model.mistakes[i]->name;
    if (theory->slip.count > 0)
        names[count++] = "isolated-slip";
    return count + convention_causes(&theory->convention, names + count);
}

/* Fewer causes first; then conventions before mistakes, and those before a slip. */
static size_t complexity(const Theory *theory, bool prefer_dif) {
    const char *names[MAX_CAUSES];
    size_t causes = theory_causes(theory, names);
    size_t mistakes = causes - convention_causes(&theory->convention, names);
    return 1000 * causes + 100 * mistakes + 20 * theory->slip.count +
           (theory->model.dif != prefer_dif ? 1 : 0);
}

static bool includes(const Theory *larger, const Theory *smaller) {
    const char *all[MAX_CAUSES];
    const char *some[MAX_CAUSES];
    size_t count = theory_causes(larger, all);
    for (size_t i = theory_causes(smaller, some); i-- > 0;) {
        size_t j = 0;
        while (j < count && strcmp(all[j], some[i]) != 0)
            j++;
        if (j == count)
            return false;
    }
    return true;
}

/* A theory that only adds causes to another says nothing new. */
void add_theory(Diagnosis *diagnosis, const Theory *theory, bool prefer_dif) {
    Theory all[MAX_THEORIES + 1];
    size_t place = 0;
    while (place < diagnosis->theory_count &&
           complexity(&diagnosis->theories[place], prefer_dif) <= complexity(theory, prefer_dif))
        place++;
    size_t count = diagnosis->theory_count + 1;
    for (size_t i = 0; i < count; i++)
        all[i] = i == place ? *theory : diagnosis->theories[i < place ? i : i - 1];
    diagnosis->theory_count = 0;
    for (size_t i = 0; i < count && diagnosis->theory_count < MAX_THEORIES; i++) {
        bool needless = false;
        for (size_t kept = 0; kept < diagnosis->theory_count; kept++)
            needless |= includes(&all[i], &diagnosis->theories[kept]);
        if (!needless)
            diagnosis->theories[diagnosis->theory_count++] = all[i];
    }
}

typedef struct {
    Inquiry *inquiry;
    const Alignment *alignments, *alignment;
    size_t alignment_count;
    Alignment *used;
    double count_size;
    bool telling; /* the output has digits enough to name a cause by */
} Search;

static bool watch_dumps(void *context, unsigned stage, const Cx *x) {
    const Search *search = context;
    return dumps_match(search->inquiry, search->alignment, stage, x, search->count_size);
}

static bool second_agrees(const Search *search, const Theory *theory, bool *ran) {
    const Inquiry *inquiry = search->inquiry;
    if (!inquiry->second)
        return true;
    const Probe *probe = &inquiry->second->probe;
    if (!*ran) {
        load_input(probe, convention_flips(&theory->convention, probe), inquiry->work[1]);
        model_run(&theory->model, &inquiry->shop, inquiry->work[1], NULL, NULL);
        *ran = true;
    }
    return convention_applies(&theory->convention, probe) &&
           convention_fits(&theory->convention, probe, inquiry->work[1], search->count_size);
}

/* A fixed-point mistake widens the tolerance, and must not fit by that alone. */
static bool is_idle(const Search *search, const Theory *theory) {
    const Inquiry *inquiry = search->inquiry;
    const Probe *probe = &inquiry->evidence->probe;
    Model without = {.dif = theory->model.dif};
    for (size_t i = 0; i < theory->model.count; i++) {
        without.mistakes[without.count] = theory->model.mistakes[i];
        without.variants[without.count] = theory->model.variants[i];
        without.count += theory->model.mistakes[i]->count_size ? 0 : 1;
    }
    load_input(probe, convention_flips(&theory->convention, probe), inquiry->work[2]);
    model_run(&without, &inquiry->shop, inquiry->work[2], NULL, NULL);
    for (size_t row = 0; row < inquiry->shop.n; row++)
        if (cx_abs(cx_sub(inquiry->work[0][row], inquiry->work[2][row])) > search->count_size)
            return false;
    return true;
}

static void accept(Search *search, const Theory *theory) {
    Diagnosis *diagnosis = search->inquiry->diagnosis;
    if (search->count_size > 0 && is_idle(search, theory))
        return;
    bool prefer_dif = search->inquiry->options.dif;
    bool best = diagnosis->theory_count == 0 ||
                complexity(theory, prefer_dif) < complexity(&diagnosis->theories[0], prefer_dif);
    if (best && search->alignment)
        *search->used = *search->alignment;
    add_theory(diagnosis, theory, prefer_dif);
}

static void try_run(Search *search, Theory theory) {
    Inquiry *inquiry = search->inquiry;
    const Probe *probe = &inquiry->evidence->probe;
    Cx *y = inquiry->work[0];
    load_input(probe, convention_flips(&theory.convention, probe), y);
    search->count_size = model_count_size(&theory.model, &inquiry->shop, y);
    const Printed *printed =
        probe->output.count > 0 ? &probe->output : &inquiry->evidence->dumps[0].printed;
    if (search->count_size == 1 && printed->finest < 1 && printed->count_size != 1)
        search->count_size = 0; /* values with fractions were not rounded to integers */
    if (!model_run(&theory.model, &inquiry->shop, y, search->alignment ? watch_dumps : NULL,
                   search))
        return;
    if (probe->output.count == 0) {
        if (!search->alignment || dumps_match(inquiry, search->alignment, inquiry->shop.stages + 1,
                                              y, search->count_size))
            accept(search, &theory);
        return;
    }
    bool ran_second = false;
    theory.convention = (Convention){.sign = theory.convention.sign};
    do {
        const char *names[MAX_CAUSES];
        if (convention_applies(&theory.convention, probe) &&
            (search->telling || theory_causes(&theory, names) == 0) &&
            convention_fits(&theory.convention, probe, y, search->count_size) &&
            second_agrees(search, &theory, &ran_second))
            accept(search, &theory);
    } while (convention_next(&theory.convention));
}

static void try_model(Search *search, Model model) {
    bool dit_only = false;
    for (size_t i = 0; i < model.count; i++)
        dit_only |= model.mistakes[i]->dit_only;
    for (size_t i = 0; i < (search->alignments ? search->alignment_count : 4); i++) {
        Theory theory = {.model = model, .convention = {.sign = i / 2 == 1}};
        search->alignment = search->alignments ? &search->alignments[i] : NULL;
        theory.model.dif = search->alignment ? search->alignment->dif : i % 2 == 1;
        if (search->alignment)
            theory.convention = alignment_convention(search->inquiry, search->alignment);
        if (!(theory.model.dif && dit_only))
            try_run(search, theory);
    }
}

static size_t causes_of_best(const Diagnosis *diagnosis) {
    const char *names[MAX_CAUSES];
    return diagnosis->theory_count > 0 ? theory_causes(&diagnosis->theories[0], names) : SIZE_MAX;
}

static bool is_settled(const Inquiry *inquiry) {
    size_t causes = causes_of_best(inquiry->diagnosis);
    return causes == 0 || (causes != SIZE_MAX && inquiry->shop.n > MOST_FOR_RIVALS);
}

static bool try_singles(Search *search) {
    Inquiry *inquiry = search->inquiry;
    size_t total = 0;
    while (mistake_at(total))
        total++;
    for (size_t i = 0; i < total && !is_settled(inquiry); i++) {
        for (int variant = 0; variant < mistake_variants(mistake_at(i), inquiry->shop.stages) &&
                              !is_settled(inquiry);
             variant++) {
            if (!progress_report(inquiry->options.progress, (double)i / (double)(total + 2),
                                 inquiry->error))
                return false;
            try_model(search,
                      (Model){.count = 1, .mistakes = {mistake_at(i)}, .variants = {variant}});
        }
    }
    return true;
}

/* Only each mistake's first few variants: every further guess is a chance to fit by accident. */
static bool try_pairs(Search *search) {
    enum { PAIRED_VARIANTS = 3 };
    Inquiry *inquiry = search->inquiry;
    for (size_t i = 0; mistake_at(i); i++) {
        for (size_t j = i + 1; mistake_at(j); j++) {
            Model model = {.count = 2, .mistakes = {mistake_at(i), mistake_at(j)}};
            if (!progress_report(inquiry->options.progress, 0.9, inquiry->error))
                return false;
            for (int both = 0; mistakes_combine(mistake_at(i), mistake_at(j)) &&
                               both < PAIRED_VARIANTS * PAIRED_VARIANTS;
                 both++) {
                model.variants[0] = both / PAIRED_VARIANTS;
                model.variants[1] = both % PAIRED_VARIANTS;
                if (model.variants[0] < mistake_variants(model.mistakes[0], inquiry->shop.stages) &&
                    model.variants[1] < mistake_variants(model.mistakes[1], inquiry->shop.stages))
                    try_model(search, model);
            }
        }
    }
    return true;
}

/* Values that are mostly zeros and ones would fit almost any guess at a scale. */
static bool is_telling(const Probe *probe) {
    const Printed *output = &probe->output;
    if (output->count == 0)
        return true;
    Slack slack = {.fixed = probe->scale.fixed};
    double peak = cx_abs(printed_value(output, output->largest));
    return peak > 0 &&
           (output->finest == 1 ? peak >= 1
                                : peak >= 3 * value_tolerance(output, output->largest, slack));
}

bool search_theories(Inquiry *inquiry, const Alignment *alignments, size_t count, Alignment *used) {
    Search search = {
        inquiry, alignments, NULL, count, used, 0, is_telling(&inquiry->evidence->probe)};
    size_t n = inquiry->shop.n;
    try_model(&search, (Model){0});
    if (n > 4 && n <= MOST_BY_HAND && inquiry->diagnosis->theory_count == 0)
        try_model(&search, (Model){.count = 1, .mistakes = {&worked_by_hand}});
    if ((!alignments && !is_settled(inquiry) && !search_slips(inquiry)) || !try_singles(&search))
        return false;
    /* Four small numbers can be fitted by some pair of mistakes by luck. */
    bool roomy = n >= 8 || inquiry->second || alignments;
    return inquiry->diagnosis->theory_count > 0 || !roomy || n > MOST_FOR_PAIRS ||
           try_pairs(&search);
}
