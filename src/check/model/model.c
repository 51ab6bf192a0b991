#include "check/model/model.h"

#include <stdlib.h>

bool workshop_open(Workshop *shop, size_t n, Error *error) {
    *shop = (Workshop){n, fftstep_log2(n), calloc(n / 2 + 1, sizeof(Cx)),
                       calloc(n / 2 + 1, sizeof(Cx))};
    if (!shop->circle || !shop->twiddles)
        return FAIL_MEMORY(error);
    for (size_t r = 0; r < n / 2; r++) {
        fftstep_complex w = fftstep_twiddle(r, n);
        shop->circle[r] = (Cx){(double)w.re, (double)w.im};
    }
    return true;
}

void workshop_close(Workshop *shop) {
    free(shop->circle);
    free(shop->twiddles);
    *shop = (Workshop){0};
}

size_t stage_distance(const Workshop *shop, bool dif, unsigned stage) {
    return dif ? shop->n >> stage : (size_t)1 << (stage - 1);
}

Cx stage_twiddle(const Workshop *shop, size_t distance, size_t row) {
    return shop->circle[(row & (distance - 1)) * (shop->n / 2 / distance)];
}

void reverse_rows(const Workshop *shop, Cx *x) {
    /* Rows are taken a tile of 8 by 8 at a time, whose partners also lie in only 8 runs. */
    for (size_t i = 0; i < shop->n; i++) {
        size_t row = shop->n < 64 ? i : i / 8 % 8 * (shop->n / 8) + i / 64 * 8 + i % 8;
        size_t partner = fftstep_bit_reverse(row, shop->stages);
        if (row < partner) {
            Cx kept = x[row];
            x[row] = x[partner];
            x[partner] = kept;
        }
    }
}

static inline void butterfly_rightly(const Place *place, Cx *a, Cx *b, Cx w,
                                     Cx (*multiply)(Cx, Cx)) {
    Cx top = *a;
    Cx bottom = place->dif ? *b : product_by(multiply, w, *b);
    *a = cx_add(top, bottom);
    *b = place->dif ? product_by(multiply, w, cx_sub(top, bottom)) : cx_sub(top, bottom);
}

static Place place_for(const Model *model, Place place, size_t mistake) {
    place.variant = model->variants[mistake];
    return place;
}

static void run_butterflies(const Model *model, Place place, Cx *x) {
    const Workshop *shop = place.shop;
    size_t distance = place.distance;
    size_t period = distance;
    Mistake slots = {0};
    for (size_t i = 0; i < distance; i++)
        shop->twiddles[i] = stage_twiddle(shop, distance, i);
    for (size_t i = 0; i < model->count; i++) {
        const Mistake *mistake = model->mistakes[i];
        Place own = place_for(model, place, i);
        if (mistake->skips && mistake->skips(&own))
            return;
        period = mistake->twiddles ? mistake->twiddles(&own, shop->twiddles) : period;
        slots.multiply = mistake->multiply ? mistake->multiply : slots.multiply;
        slots.butterfly = mistake->butterfly ? mistake->butterfly : slots.butterfly;
    }
    for (size_t group = 0; group < shop->n; group += 2 * distance) {
        const Cx *w = shop->twiddles + (group / 2 & (period - 1));
        for (size_t top = group; top < group + distance; top++, w++) {
            if (slots.butterfly || slots.multiply)
                (slots.butterfly ? slots.butterfly : butterfly_rightly)(
                    &place, &x[top], &x[top + distance], *w, slots.multiply);
            else
                butterfly_rightly(&place, &x[top], &x[top + distance], *w, NULL);
        }
    }
}

static void run_reorder(const Model *model, Place place, Cx *x) {
    for (size_t i = 0; i < model->count; i++) {
        if (model->mistakes[i]->reorder) {
            model->mistakes[i]->reorder(&place, x);
            return;
        }
    }
    reverse_rows(place.shop, x);
}

static Place start_place(const Model *model, const Workshop *shop, const Cx *input) {
    Place place = {.shop = shop, .dif = model->dif};
    bool needed = false;
    for (size_t i = 0; i < model->count; i++)
        needed |= model->mistakes[i]->count_size != NULL;
    for (size_t row = 0; needed && row < shop->n; row++)
        place.input_peak = fmax(place.input_peak, fmax(fabs(input[row].re), fabs(input[row].im)));
    return place;
}

bool model_run(const Model *model, const Workshop *shop, Cx *x, Watcher *watch, void *context) {
    Place place = start_place(model, shop, x);
    for (place.stage = 0; place.stage <= shop->stages + 1; place.stage++) {
        bool is_stage = place.stage >= 1 && place.stage <= shop->stages;
        place.distance = is_stage ? stage_distance(shop, model->dif, place.stage) : 0;
        if (is_stage)
            run_butterflies(model, place, x);
        else if ((place.stage > 0) == model->dif)
            run_reorder(model, place, x);
        for (size_t i = 0; i < model->count; i++) {
            Place own = place_for(model, place, i);
            if (model->mistakes[i]->store)
                model->mistakes[i]->store(&own, x);
        }
        if (watch && place.stage <= shop->stages && !watch(context, place.stage, x))
            return false;
    }
    return true;
}

double model_count_size(const Model *model, const Workshop *shop, const Cx *input) {
    Place place = start_place(model, shop, input);
    for (size_t i = 0; i < model->count; i++) {
        place.variant = model->variants[i];
        if (model->mistakes[i]->count_size)
            return model->mistakes[i]->count_size(&place);
    }
    return 0;
}

void run_wrong_stage(const Model *model, const Workshop *shop, unsigned stage, Cx *x) {
    run_butterflies(
        model, (Place){shop, model->dif, stage, stage_distance(shop, model->dif, stage), 0, 0}, x);
}

void run_stage(const Workshop *shop, bool dif, unsigned stage, Cx *x) {
    run_wrong_stage(&(Model){.dif = dif}, shop, stage, x);
}

void undo_stage(const Workshop *shop, bool dif, unsigned stage, Cx *x) {
    size_t distance = stage_distance(shop, dif, stage);
    for (size_t group = 0; group < shop->n; group += 2 * distance) {
        for (size_t top = group; top < group + distance; top++) {
            Cx back = cx_conj(stage_twiddle(shop, distance, top));
            Cx lower = dif ? cx_mul(back, x[top + distance]) : x[top + distance];
            Cx difference = cx_scale(cx_sub(x[top], lower), 0.5);
            x[top] = cx_scale(cx_add(x[top], lower), 0.5);
            x[top + distance] = dif ? difference : cx_mul(back, difference);
        }
    }
}

bool mistakes_combine(const Mistake *a, const Mistake *b) {
    return !(a->reorder && b->reorder) && !(a->multiply && b->multiply) &&
           !(a->butterfly && b->butterfly) && !(a->twiddles && b->twiddles);
}
