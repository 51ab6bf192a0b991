#include "lesson/blocks.h"

#include "lesson/entries.h"

#include <string.h>

static void set_passage(Passage *passage, const char *text, size_t line) {
    text_free(&passage->text);
    text_add(&passage->text, text);
    passage->line = line;
}

static void take_reply(const Entry *entry, Question *question) {
    const char *colon = strchr(entry->value, ':');
    if (!colon || question->reply_count == MAX_REPLIES) {
        refuse_value(entry, "a value, a colon and the reply, as in \"wrong: a + b: That is the "
                            "sum.\", at most four times");
        return;
    }
    Reply *reply = &question->replies[question->reply_count++];
    text_add_bytes(&reply->value.text, entry->value, (size_t)(colon - entry->value));
    reply->value.line = entry->line;
    set_passage(&reply->text, colon + 1 + strspn(colon + 1, " "), entry->line);
}

static void take_question_key(const Entry *entry, void *into) {
    Question *question = into;
    if (is_key(entry, "ask")) {
        set_passage(&question->ask, entry->value, entry->line);
    } else if (is_key(entry, "hint")) {
        set_passage(&question->hint, entry->value, entry->line);
    } else if (is_key(entry, "then")) {
        set_passage(&question->then, entry->value, entry->line);
    } else if (is_key(entry, "wrong")) {
        take_reply(entry, question);
    } else if (is_key(entry, "solution")) {
        set_passage(&question->solution, entry->value, entry->line);
    } else if (!is_key(entry, "answer") && !is_key(entry, "click") && !is_key(entry, "goal")) {
        problem_at(entry->problems, entry->line,
                   "a question has no key \"%s\"; use ask, answer, click, goal, solution, wrong, "
                   "hint or then",
                   entry->key.text);
    } else if (question->kind != QUESTION_NONE) {
        problem_at(entry->problems, entry->line,
                   "a question takes only one of answer, click and goal");
    } else {
        question->kind = is_key(entry, "answer")             ? QUESTION_VALUE
                         : is_key(entry, "goal")             ? QUESTION_CHANGE
                         : strcmp(entry->value, "slip") == 0 ? QUESTION_SLIP
                                                             : QUESTION_ROW;
        set_passage(&question->answer, entry->value, entry->line);
    }
}

void parse_question_block(const char *text, size_t line, Question *question, Problems *problems) {
    question->line = line - 1;
    for_each_entry(text, line, problems, take_question_key, question);
    if (question->ask.text.length == 0 || question->kind == QUESTION_NONE)
        problem_at(
            problems, question->line,
            "a question needs an \"ask:\" line, and one of \"answer:\", \"click:\" and \"goal:\"");
    else if ((question->kind == QUESTION_CHANGE) != (question->solution.text.length > 0))
        problem_at(problems, question->line,
                   "a \"goal:\" and a \"solution:\" go together, as in \"solution: window: hann\"");
}
