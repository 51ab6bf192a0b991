#include "cli/subcommands.h"

#include "app/commands/commands.h"
#include "app/study.h"
#include "base/file.h"
#include "base/numbers.h"
#include "base/platform.h"

#include <string.h>

static bool verify(const char *path, Error *error) {
    Label name = file_title(path);
    Problems problems = {.file = name.text};
    Lesson *lesson = lesson_load(path, &problems, error);
    bool ok = lesson != NULL;
    size_t questions = 0;
    for (size_t i = 0; ok && i < lesson->page_count; i++)
        questions += lesson->pages[i].question.kind != QUESTION_NONE ? 1 : 0;
    if (ok)
        printf("%s: %zu page%s and %zu question%s, all in order\n", lesson_name_of(path).text,
               lesson->page_count, plural(lesson->page_count), questions, plural(questions));
    fputs(text_string(&problems.text), stderr);
    if (problems.count > 0)
        error_set(error, STATUS_BAD_INPUT, "%s has %zu problem%s", name.text, problems.count,
                  plural(problems.count));
    text_free(&problems.text);
    lesson_destroy(lesson);
    return ok;
}

static bool list_or_verify_all(const Options *options, const char *folder, const Catalog *catalog,
                               Error *error) {
    bool ok =
        catalog->count > 0 ||
        FAIL_SYSTEM(error, "there are no lessons in %s; reinstall fftstep, or name a lesson's file",
                    file_title(folder).text);
    for (size_t i = 0; i < catalog->count; i++) {
        Text path = {0};
        text_printf(&path, "%s/%s.md", folder, catalog->items[i].name.text);
        if (options->list)
            printf("%-24s %s\n", catalog->items[i].name.text, catalog->items[i].title.text);
        else
            ok &= verify(text_string(&path), error);
        text_free(&path);
    }
    return ok;
}

static bool find_lesson(const char *name, const char *folder, const Catalog *catalog, Text *path,
                        Error *error) {
    size_t index = catalog_find(catalog, name);
    if (platform_file_facts(name).regular || strcmp(name, "-") == 0)
        text_add(path, name);
    else if (index < catalog->count)
        text_printf(path, "%s/%s.md", folder, catalog->items[index].name.text);
    return path->length > 0 || FAIL(error,
                                    "there is no lesson or file called \"%s\"; \"fftstep lesson "
                                    "--list\" names the lessons",
                                    file_title(name).text);
}

/* With neither a path nor practice, the window opens on the list. */
static bool open_in_window(const Options *options, const char *path, bool practice, Error *error) {
    Session session;
    Options plain = *options;
    plain.signal.path = NULL;
    bool ok = session_open(&session, options, error) &&
              (session.app = open_app(&plain, session_host(&session), error));
    if (ok && practice)
        session.app->course.practice_seed = options->seed;
    ok = ok &&
         (path       ? study_open_lesson(session.app, path, error)
          : practice ? study_open_practice(session.app, NULL, error)
                     : app_run(session.app, "menu", (Argument){.index = MENU_LESSONS})) &&
         window_run(session.window, session.app, error);
    session_close(&session);
    return ok;
}

bool command_lesson(const Options *options, Error *error) {
    const char *name = options->signal.path;
    bool practice = name && strcmp(name, "practice") == 0 && !options->verify;
    Text folder = {0};
    Text path = {0};
    Catalog catalog;
    find_data(options, "lessons", &folder);
    catalog_read(text_string(&folder), &catalog);
    bool ok = false;
    if (options->list || (options->verify && !name))
        ok = list_or_verify_all(options, text_string(&folder), &catalog, error);
    else if (!name || practice || find_lesson(name, text_string(&folder), &catalog, &path, error))
        ok = options->verify ? verify(text_string(&path), error)
                             : open_in_window(options, path.bytes, practice, error);
    text_free(&folder);
    text_free(&path);
    return ok;
}
