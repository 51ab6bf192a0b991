/* The file is text: "fftstep-progress 2", then a line for each entry, as "lesson 3 0 01-dft", and
 * then "end", which shows that it is whole. Version 1 had only the first two kinds of entry. */
#include "lesson/logbook.h"

#include "base/file.h"
#include "base/platform.h"
#include "base/safe_file.h"

#include <stdlib.h>
#include <string.h>

typedef enum { ENTRY_LESSON, ENTRY_PRACTICE, ENTRY_ANSWERED, ENTRY_MISSED, ENTRY_KINDS } EntryKind;

/* A line of the file. Its numbers are those of a Bookmark, a PracticeScore or a Miss, in order; or
 * a page and 1. */
struct LogEntry {
    EntryKind kind;
    Label name;
    unsigned long numbers[2];
};

static const char header[] = "fftstep-progress ";
static const char *const kinds[] = {[ENTRY_LESSON] = "lesson ",
                                    [ENTRY_PRACTICE] = "practice ",
                                    [ENTRY_ANSWERED] = "answered ",
                                    [ENTRY_MISSED] = "missed "};

/* A name has one bookmark and one score, but many pages and seeds. */
static LogEntry *find(const Logbook *logbook, EntryKind kind, const char *name,
                      unsigned long number) {
    bool numbered = kind == ENTRY_ANSWERED || kind == ENTRY_MISSED;
    for (size_t i = 0; i < logbook->count; i++) {
        LogEntry *entry = &logbook->entries[i];
        if (entry->kind == kind && strcmp(entry->name.text, name) == 0 &&
            (!numbered || entry->numbers[0] == number))
            return entry;
    }
    return NULL;
}

static bool is_struck_off(const LogEntry *entry) {
    return entry->kind == ENTRY_MISSED && entry->numbers[1] == 0;
}

static void set(Logbook *logbook, LogEntry entry) {
    LogEntry *place = find(logbook, entry.kind, entry.name.text, entry.numbers[0]);
    LogEntry *grown =
        place ? NULL
              : grow_array(logbook->entries, &logbook->capacity, logbook->count + 1, sizeof entry);
    if (grown) {
        logbook->entries = grown;
        place = &grown[logbook->count++];
    }
    if (place)
        *place = entry;
}

static bool read_number(const char **at, unsigned long *number) {
    size_t digits = strspn(*at, "0123456789");
    *number = strtoul(*at, NULL, 10);
    *at += digits + ((*at)[digits] == ' ' ? 1 : 0);
    return digits > 0 && digits < 10 && (*at)[-1] == ' ';
}

static bool read_entries(Logbook *logbook, const char *at) {
    for (; *(at += strspn(at, "\r\n")); at += strcspn(at, "\n")) {
        if (strncmp(at, "end", 3) == 0)
            return !at[3 + strspn(at + 3, "\r\n")];
        LogEntry entry = {.kind = ENTRY_LESSON};
        while (entry.kind < ENTRY_KINDS &&
               strncmp(at, kinds[entry.kind], strlen(kinds[entry.kind])) != 0)
            entry.kind++;
        if (entry.kind == ENTRY_KINDS)
            return false;
        at += strlen(kinds[entry.kind]);
        if (!read_number(&at, &entry.numbers[0]) || !read_number(&at, &entry.numbers[1]))
            return false;
        entry.name = label_excerpt(at, strcspn(at, "\r\n"), 120);
        set(logbook, entry);
    }
    return false;
}

static void stop_saving(Logbook *logbook, const char *reason) {
    logbook->trouble = label("Progress will not be saved: %.340s", reason);
    text_free(&logbook->path);
}

static void set_aside(Logbook *logbook) {
    Text aside = {0};
    for (int copy = 1; copy == 1 || platform_file_facts(text_string(&aside)).exists; copy++) {
        text_truncate(&aside, 0);
        text_printf(&aside, "%s.damaged-%d", logbook->path.bytes, copy);
    }
    if (platform_rename(logbook->path.bytes, text_string(&aside)))
        logbook->trouble =
            label("The progress file was damaged. It is kept as %.300s", text_string(&aside));
    else
        stop_saving(logbook, "its file is damaged, and cannot be set aside");
    text_free(&aside);
}

/* 0 if it is no progress file. */
static long version_of(const char *text) {
    text += strncmp(text, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    return strncmp(text, header, strlen(header)) == 0 ? strtol(text + strlen(header), NULL, 10) : 0;
}

/* Whatever can be read of a damaged file is kept. One from a newer fftstep is left alone. */
static void load(Logbook *logbook) {
    if (logbook->path.length == 0 || !platform_file_facts(logbook->path.bytes).exists)
        return;
    Text bytes = {0};
    Error error;
    if (!file_read(logbook->path.bytes, MEBIBYTE, "progress", &bytes, &error)) {
        stop_saving(logbook, error.message);
    } else {
        const char *text = bytes.bytes;
        long version = version_of(text);
        if (version > LOGBOOK_VERSION)
            stop_saving(logbook, "its file is from a newer fftstep");
        else if (version < 1 || !read_entries(logbook, text + strcspn(text, "\n")))
            set_aside(logbook);
    }
    text_free(&bytes);
}

void logbook_open(Logbook *logbook, const char *folder) {
    *logbook = (Logbook){.count = 0};
    if (folder && *folder)
        text_printf(&logbook->path, "%s/progress", folder);
    load(logbook);
}

void logbook_close(Logbook *logbook) {
    text_free(&logbook->path);
    free(logbook->entries);
    *logbook = (Logbook){.count = 0};
}

Bookmark logbook_bookmark(const Logbook *logbook, const char *lesson) {
    const LogEntry *entry = find(logbook, ENTRY_LESSON, lesson, 0);
    return entry ? (Bookmark){entry->numbers[0], entry->numbers[1] > 0} : (Bookmark){0};
}

PracticeScore logbook_score(const Logbook *logbook, const char *practice) {
    const LogEntry *entry = find(logbook, ENTRY_PRACTICE, practice, 0);
    return entry ? (PracticeScore){entry->numbers[0], entry->numbers[1]} : (PracticeScore){0};
}

bool logbook_is_answered(const Logbook *logbook, const char *lesson, size_t page) {
    return find(logbook, ENTRY_ANSWERED, lesson, page) != NULL;
}

bool logbook_miss_at(const Logbook *logbook, size_t index, Miss *miss) {
    for (size_t i = 0; i < logbook->count; i++) {
        const LogEntry *entry = &logbook->entries[i];
        if (entry->kind == ENTRY_MISSED && !is_struck_off(entry) && index-- == 0) {
            *miss = (Miss){entry->name, entry->numbers[0], entry->numbers[1]};
            return true;
        }
    }
    return false;
}

bool logbook_write(const Logbook *logbook, const char *path, Error *error) {
    SafeFile file;
    bool ok = safe_file_open(&file, path, error);
    if (ok) {
        fprintf(file.stream, "%s%d\n", header, LOGBOOK_VERSION);
        for (const LogEntry *entry = logbook->entries; entry < logbook->entries + logbook->count;
             entry++)
            if (!is_struck_off(entry))
                fprintf(file.stream, "%s%lu %lu %s\n", kinds[entry->kind], entry->numbers[0],
                        entry->numbers[1], entry->name.text);
        fputs("end\n", file.stream);
        ok = safe_file_commit(&file, error);
    }
    safe_file_close(&file);
    return ok;
}

static void save(Logbook *logbook) {
    Error error;
    if (logbook->path.length == 0)
        return;
    platform_make_folders_for(logbook->path.bytes);
    if (!logbook_write(logbook, logbook->path.bytes, &error))
        stop_saving(logbook, error.message);
}

bool is_logbook_file(const char *path) {
    Error error;
    Text start = {0};
    FILE *stream = platform_file_facts(path).regular ? file_open(path, &error) : NULL;
    bool is =
        stream && file_read_up_to(stream, path, 40, &start, &error) && version_of(start.bytes) > 0;
    file_close(stream);
    text_free(&start);
    return is;
}

static void keep_better(Logbook *logbook, LogEntry theirs) {
    const LogEntry *own = find(logbook, theirs.kind, theirs.name.text, theirs.numbers[0]);
    if (!own || theirs.numbers[1] > own->numbers[1] ||
        (theirs.numbers[1] == own->numbers[1] && theirs.numbers[0] > own->numbers[0]))
        set(logbook, theirs);
}

bool logbook_merge(Logbook *logbook, const char *path, Error *error) {
    Text bytes = {0};
    Logbook other = {.count = 0};
    bool ok = file_read(path, MEBIBYTE, "progress", &bytes, error);
    if (ok && version_of(bytes.bytes) > LOGBOOK_VERSION)
        ok =
            FAIL(error, "%s is from a newer fftstep; open it with that one", file_title(path).text);
    if (ok && !read_entries(&other, bytes.bytes + strcspn(bytes.bytes, "\n")))
        ok = FAIL(error, "%s is damaged or cut short; save your progress again",
                  file_title(path).text);
    if (ok) {
        load(logbook);
        for (size_t i = 0; i < other.count; i++)
            keep_better(logbook, other.entries[i]);
        save(logbook);
    }
    logbook_close(&other);
    text_free(&bytes);
    return ok;
}

static void put(Logbook *logbook, LogEntry entry) {
    load(logbook); /* another window may have saved since */
    set(logbook, entry);
    save(logbook);
}

void logbook_put_bookmark(Logbook *logbook, const char *lesson, Bookmark bookmark) {
    put(logbook, (LogEntry){ENTRY_LESSON, label("%s", lesson), {bookmark.page, bookmark.finished}});
}

void logbook_put_score(Logbook *logbook, const char *practice, PracticeScore score) {
    put(logbook,
        (LogEntry){ENTRY_PRACTICE, label("%s", practice), {score.at_first_try, score.answered}});
}

void logbook_put_answered(Logbook *logbook, const char *lesson, size_t page) {
    put(logbook, (LogEntry){ENTRY_ANSWERED, label("%s", lesson), {page, 1}});
}

void logbook_put_miss(Logbook *logbook, Miss miss) {
    put(logbook, (LogEntry){ENTRY_MISSED, miss.practice, {miss.seed, miss.due}});
}
