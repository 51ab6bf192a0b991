#include "lesson/exercises/exercises.h"

#include <stdlib.h>

enum { MOST_FRIENDLY = 16 };

Label friendly_values(Random *random, size_t n) {
    int x[MOST_FRIENDLY] = {0};
    for (size_t i = 0; i < n && i < MOST_FRIENDLY; i++) {
        do
            x[i] = random_between(random, -3, 6);
        while (n > 1 && i >= n / 2 && abs(x[i]) == abs(x[i - n / 2]));
    }
    Label list = {""};
    for (size_t i = 0; i < n && i < MOST_FRIENDLY; i++)
        label_append(&list, "%s%d", i > 0 ? ", " : "", x[i]);
    return list;
}
