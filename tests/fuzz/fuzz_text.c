/* The text reader. The first byte chooses its options. */
#include "reader/reader.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size == 0)
        return 0;
    static const char *const columns[] = {NULL, NULL, "2", "re,3"};
    uint8_t choice = data[0] ^ ' ';
    ReadOptions options = {.list = choice & 1,
                           .report = choice & 2,
                           .split = (choice & 6) == 6,
                           .decimal_comma = (choice & 6) == 4,
                           .interleaved = (choice & 24) == 24,
                           .hex_bits = (choice & 24) == 8 ? 16 : 0,
                           .binary_bits = choice == 0x30 ? 8 : 0,
                           .unsigned_words = choice == 0x28,
                           .columns = columns[choice >> 6]};
    Samples samples = {0};
    Text notes = {0};
    Error error = {0};
    bool ok = read_text((const char *)data + 1, size - 1, &options, &samples, &notes, &error);
    if (ok ? samples.count == 0 : error.message[0] == '\0')
        abort();
    samples_free(&samples);
    text_free(&notes);
    return 0;
}
