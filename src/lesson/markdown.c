/* Markdown to pages. The only user of md4c. */
#include "lesson/blocks.h"

#include "base/markup.h"
#include "lesson/entities.h"
#include "reader/decode.h"

#include <md4c.h>
#include <stdlib.h>
#include <string.h>

/* Inside {{ }} these characters are not Markdown. They travel through the parser as the control
 * characters from REFERENCE_START on, which keeps every offset in the file as it was. */
static const char disguised[] = "{}*_<[`\\&";

enum { MAX_LIST_DEPTH = 8 };

typedef enum { FENCE_NONE, FENCE_CODE, FENCE_VIEW, FENCE_QUESTION } Fence;

typedef struct {
    const char *source, *end, *counted_to;
    size_t line;
    Problems *problems;
    Lesson *lesson; /* NULL for a single line */
    Passage passage;
    Fence fence;
    bool in_script, item_open, failed;
    unsigned item_number, depth;
    unsigned next_numbers[MAX_LIST_DEPTH];
} Parser;

static void disguise_references(char *text) {
    for (char *at = text; *at; at++)
        if ((unsigned char)*at < ' ' && *at != '\n' && *at != '\t')
            *at = ' ';
    for (char *at = text; (at = strstr(at, "{{"));) {
        char *end = at + 2 + strcspn(at + 2, "{}\n");
        if (end[0] != '}' || end[1] != '}') {
            at++;
            continue;
        }
        for (; at < end + 2; at++)
            if (strchr(disguised, *at))
                *at = (char)(REFERENCE_START + (strchr(disguised, *at) - disguised));
    }
}

static void add_characters(Parser *p, const char *text, size_t size, bool literal) {
    for (size_t i = 0; i < size; i++) {
        size_t which = (size_t)(unsigned char)text[i] - REFERENCE_START;
        bool brace = which < 2 && !literal;
        char c = (char)(which < sizeof disguised - 1 && !brace ? disguised[which]
                        : text[i] == '\t'                      ? ' '
                                                               : text[i]);
        if (!(brace && p->passage.text.length > 0 &&
              p->passage.text.bytes[p->passage.text.length - 1] == c))
            text_add_bytes(&p->passage.text, &c, 1);
    }
}

static void add_mark(Parser *p, int mark) {
    text_add_character(&p->passage.text, (uint32_t)mark);
}

static Page *start_page(Parser *p, Label title) {
    Lesson *lesson = p->lesson;
    if (lesson->page_count == MAX_LESSON_PAGES)
        problem_at(p->problems, p->line, "this is past the limit of %d pages; split the lesson",
                   MAX_LESSON_PAGES);
    Page *grown = lesson->page_count < MAX_LESSON_PAGES
                      ? grow_array(lesson->pages, &lesson->page_capacity, lesson->page_count + 1,
                                   sizeof *grown)
                      : NULL;
    p->failed |= !grown;
    if (!grown)
        return NULL;
    lesson->pages = grown;
    Page *page = &grown[lesson->page_count++];
    *page = (Page){.title = title,
                   .line = p->line,
                   .view = lesson->page_count > 1 ? view_copy(&page[-1].view) : view_default()};
    return page;
}

/* What comes before the first ## is a page of its own, under the lesson's title. */
static Page *current_page(Parser *p) {
    return p->lesson->page_count > 0 ? &p->lesson->pages[p->lesson->page_count - 1]
                                     : start_page(p, p->lesson->title);
}

static void end_paragraph(Parser *p, ParagraphKind kind) {
    Page *page = p->passage.text.length > 0 ? current_page(p) : NULL;
    Paragraph *grown = page ? grow_array(page->paragraphs, &page->paragraph_capacity,
                                         page->paragraph_count + 1, sizeof *grown)
                            : NULL;
    if (p->in_script)
        problem_at(p->problems, p->line, "a <sub> or <sup> is not closed");
    if (grown) {
        page->paragraphs = grown;
        grown[page->paragraph_count++] =
            (Paragraph){p->item_open && kind == PARAGRAPH_PLAIN ? PARAGRAPH_ITEM : kind,
                        p->item_number, p->passage};
        p->item_open = false;
    } else {
        text_free(&p->passage.text);
    }
    p->passage = (Passage){.line = 0};
    p->in_script = false;
}

static void run(Parser *p, char *text, size_t length);

/* Turns one line of Markdown into the passage that it stands for. */
static void parse_inline(Passage *passage, Problems *problems) {
    Text source = passage->text;
    Parser parser = {.line = passage->line, .problems = problems};
    if (source.bytes)
        run(&parser, source.bytes, source.length);
    passage->text = parser.passage.text;
    text_free(&source);
}

static void parse_question(const char *text, size_t line, Question *question, Problems *problems) {
    parse_question_block(text, line, question, problems);
    parse_inline(&question->ask, problems);
    parse_inline(&question->hint, problems);
    for (size_t i = 0; i < question->reply_count; i++)
        parse_inline(&question->replies[i].text, problems);
    parse_inline(&question->then, problems);
}

static void end_fence(Parser *p) {
    Page *page = current_page(p);
    const char *text = text_string(&p->passage.text);
    size_t line = p->passage.line > 0 ? p->passage.line : p->line + 1;
    if (page && (p->fence == FENCE_VIEW ? page->view.line >= page->line && page->view.line > 0
                                        : page->question.line > 0)) {
        problem_at(p->problems, line - 1,
                   "this page has such a block already; start a new page with ##");
    } else if (page && p->fence == FENCE_VIEW) {
        view_free(&page->view);
        page->view = view_default();
        page->view.line = line;
        parse_view_block(text, line, &page->view, p->problems);
    } else if (page) {
        parse_question(text, line, &page->question, p->problems);
    }
    text_free(&p->passage.text);
    p->passage.line = 0;
}

static void end_heading(Parser *p, unsigned level) {
    Label title = label("%s", text_string(&p->passage.text));
    if (level <= 2 && strchr(title.text, REFERENCE_START))
        problem_at(p->problems, p->line,
                   "a heading cannot hold a reference; move it into the text");
    if (level == 1 && p->lesson->title.text[0])
        problem_at(p->problems, p->line, "a lesson has one # title; start a page with ##");
    text_free(&p->passage.text);
    if (level == 1)
        p->lesson->title = title;
    else if (level == 2)
        start_page(p, title);
    else
        text_printf(&p->passage.text, BOLD("%s"), title.text);
    end_paragraph(p, PARAGRAPH_PLAIN);
}

static int enter_block(MD_BLOCKTYPE type, void *detail, void *context) {
    Parser *p = context;
    if (!p->lesson)
        return 0;
    end_paragraph(p, PARAGRAPH_PLAIN); /* a tight list's item, before the list inside it */
    if (type == MD_BLOCK_UL || type == MD_BLOCK_OL) {
        p->next_numbers[p->depth++ % MAX_LIST_DEPTH] =
            type == MD_BLOCK_OL ? ((MD_BLOCK_OL_DETAIL *)detail)->start : 0;
    } else if (type == MD_BLOCK_LI) {
        unsigned *next = &p->next_numbers[(p->depth - 1) % MAX_LIST_DEPTH];
        p->item_number = *next > 0 ? (*next)++ : 0;
        p->item_open = true;
    } else if (type == MD_BLOCK_CODE) {
        MD_ATTRIBUTE language = ((MD_BLOCK_CODE_DETAIL *)detail)->lang;
        Label name = label("%.*s", language.size > 20 ? 20 : (int)language.size,
                           language.text ? language.text : "");
        p->fence = string_equal_nocase(name.text, "view")       ? FENCE_VIEW
                   : string_equal_nocase(name.text, "question") ? FENCE_QUESTION
                                                                : FENCE_CODE;
    }
    return p->failed;
}

static int leave_block(MD_BLOCKTYPE type, void *detail, void *context) {
    Parser *p = context;
    if (!p->lesson)
        return 0;
    if (type == MD_BLOCK_H)
        end_heading(p, ((MD_BLOCK_H_DETAIL *)detail)->level);
    else if (p->fence == FENCE_VIEW || p->fence == FENCE_QUESTION)
        end_fence(p);
    else
        end_paragraph(p, p->fence == FENCE_CODE ? PARAGRAPH_CODE : PARAGRAPH_PLAIN);
    p->depth -= type == MD_BLOCK_UL || type == MD_BLOCK_OL ? 1 : 0;
    p->fence = FENCE_NONE;
    return p->failed;
}

/* The marks toggle, so one function serves both ends of a span. */
static int mark_span(MD_SPANTYPE type, void *detail, void *context) {
    Parser *p = context;
    (void)detail;
    if (!p->in_script && (type == MD_SPAN_EM || type == MD_SPAN_STRONG || type == MD_SPAN_CODE))
        add_mark(p, type == MD_SPAN_EM       ? MARK_ITALIC
                    : type == MD_SPAN_STRONG ? MARK_BOLD
                                             : MARK_CODE);
    return 0;
}

static void take_html(Parser *p, const char *text, size_t size) {
    Label tag = label_excerpt(text, size, 30);
    bool opens = strcmp(tag.text, "<sub>") == 0 || strcmp(tag.text, "<sup>") == 0;
    bool closes = strcmp(tag.text, "</sub>") == 0 || strcmp(tag.text, "</sup>") == 0;
    if (opens ? !p->in_script : closes && p->in_script) {
        add_mark(p, closes ? MARK_END : tag.text[3] == 'b' ? MARK_SUB : MARK_SUP);
        p->in_script = opens;
    } else if (tag.text[0] == '<' && tag.text[1] != '!') {
        problem_at(p->problems, p->line,
                   "%s cannot be used here; of HTML, a lesson takes only <sub>, <sup> and comments",
                   tag.text);
    }
}

static void take_entity(Parser *p, const char *text, size_t size) {
    Label entity = label_excerpt(text, size, 30);
    uint32_t character = entity_character(entity.text);
    if (character != 0)
        text_add_character(&p->passage.text, character);
    else
        problem_at(p->problems, p->line,
                   "%s is not a known character; type the character itself, or &amp; for a plain &",
                   entity.text);
}

static int take_text(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *context) {
    Parser *p = context;
    /* Line ends and indents come from md4c's own strings, and say nothing of the place. */
    bool in_source = (uintptr_t)text >= (uintptr_t)p->source && (uintptr_t)text < (uintptr_t)p->end;
    for (; in_source && p->counted_to < text; p->counted_to++)
        p->line += *p->counted_to == '\n' ? 1 : 0;
    if (in_source && p->passage.line == 0)
        p->passage.line = p->line;
    if (type == MD_TEXT_HTML)
        take_html(p, text, size);
    else if (type == MD_TEXT_ENTITY)
        take_entity(p, text, size);
    else if (type == MD_TEXT_SOFTBR)
        text_add(&p->passage.text, " ");
    else
        add_characters(p, text, size, type == MD_TEXT_CODE);
    if (type == MD_TEXT_NORMAL && size >= 2 &&
        strstr(label("%.*s", size > 300 ? 300 : (int)size, text).text, "{{"))
        problem_at(p->problems, p->line,
                   "a reference has to close with }} on the line where it opens");
    return 0;
}

static void run(Parser *p, char *text, size_t length) {
    static const MD_PARSER callbacks = {.flags = MD_FLAG_NOINDENTEDCODEBLOCKS,
                                        .enter_block = enter_block,
                                        .leave_block = leave_block,
                                        .enter_span = mark_span,
                                        .leave_span = mark_span,
                                        .text = take_text};
    disguise_references(text);
    p->source = p->counted_to = text;
    p->end = text + length;
    size_t before = p->problems->count;
    if (md_parse(text, (MD_SIZE)length, &callbacks, p) != 0 && p->problems->count == before)
        problem_at(p->problems, p->line, "there is not enough memory to read it");
}

static bool check_version(const char *text, Problems *problems) {
    static const char lead[] = "<!-- fftstep-lesson ";
    text += strspn(text, " \n");
    long version =
        strncmp(text, lead, strlen(lead)) == 0 ? strtol(text + strlen(lead), NULL, 10) : 0;
    if (version < 1)
        problem_at(problems, 1, "a lesson starts with the line %s%d -->", lead, LESSON_VERSION);
    else if (version > LESSON_VERSION)
        problem_at(
            problems, 1,
            "this lesson has format version %ld, and this fftstep reads up to %d; update fftstep",
            version, LESSON_VERSION);
    return version >= 1 && version <= LESSON_VERSION;
}

Lesson *lesson_parse(const char *bytes, size_t length, Problems *problems) {
    Text text = {0};
    Error error;
    Parser parser = {.line = 1, .problems = problems, .lesson = calloc(1, sizeof(Lesson))};
    size_t before = problems->count;
    if (!(parser.lesson ? decode_text(bytes, length, false, &text, &error) : FAIL_MEMORY(&error))) {
        problem_at(problems, 1, "%s", error.message);
    } else if (check_version(text.bytes, problems)) {
        run(&parser, text.bytes, text.length);
        if (!parser.lesson->title.text[0] || parser.lesson->page_count == 0)
            problem_at(problems, 1,
                       "a lesson needs a \"# Title\", and at least one page that starts with \"## "
                       "Heading\"");
    }
    text_free(&parser.passage.text);
    text_free(&text);
    if (problems->count == before)
        return parser.lesson;
    lesson_destroy(parser.lesson);
    return NULL;
}
