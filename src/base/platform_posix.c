#include "base/platform.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

void platform_start(void) {
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

double platform_seconds(void) {
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

bool platform_is_terminal(FILE *stream) {
    return isatty(fileno(stream)) == 1;
}

FileFacts platform_file_facts(const char *path) {
    struct stat facts;
    if (stat(path, &facts) != 0)
        return (FileFacts){0};
#ifdef __APPLE__
    struct timespec changed = facts.st_mtimespec;
#else
    struct timespec changed = facts.st_mtim;
#endif
    return (FileFacts){true, S_ISDIR(facts.st_mode), S_ISREG(facts.st_mode),
                       (unsigned long long)facts.st_size,
                       changed.tv_sec * 1000000000LL + changed.tv_nsec};
}

bool platform_full_path(const char *path, Text *full) {
    char *found = realpath(path, NULL);
    if (found)
        text_add(full, found);
    free(found);
    return full->length > 0;
}

void platform_list_folder(const char *folder, Text *names) {
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        text_add_bytes(names, entries[i]->d_name, strlen(entries[i]->d_name) + 1);
        free(entries[i]);
    }
    free(entries);
}

void platform_make_folders_for(const char *file) {
    char *path = string_copy(file);
    for (char *slash = path; slash && *slash && (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path, 0700); /* a failure shows when the file is written */
        *slash = '/';
    }
    free(path);
}

void platform_user_data_folder(Text *folder) {
    const char *data = getenv("XDG_DATA_HOME");
    const char *home = getenv("HOME");
    if (data && *data == '/')
        text_printf(folder, "%s/fftstep", data);
    else if (home && *home)
        text_printf(folder, "%s/.local/share/fftstep", home);
}

FILE *platform_create_beside(const char *path, Text *name) {
    const char *slash = strrchr(path, '/');
    int descriptor = -1;
    for (int attempt = 0; descriptor < 0 && attempt < 100000 && (attempt == 0 || errno == EEXIST);
         attempt++) {
        text_truncate(name, 0);
        text_printf(name, "%.*s.fftstep-%ld-%d.tmp", slash ? (int)(slash + 1 - path) : 0, path,
                    (long)getpid(), attempt);
        descriptor = open(text_string(name), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    }
    if (descriptor < 0) {
        text_truncate(name, 0);
        return NULL;
    }
    struct stat old;
    if (stat(path, &old) == 0)
        fchmod(descriptor, old.st_mode & 0777);
    FILE *stream = fdopen(descriptor, "wb");
    if (!stream)
        close(descriptor);
    return stream;
}

bool platform_sync(FILE *stream) {
    return fsync(fileno(stream)) == 0 || errno == EINVAL;
}

static char *find_on_path(const char *name) {
    const char *rest = getenv("PATH");
    char *found = NULL;
    while (rest && *rest && !found) {
        size_t length = strcspn(rest, ":");
        Text candidate = {0};
        text_printf(&candidate, "%.*s/%s", (int)length, rest, name);
        if (access(text_string(&candidate), X_OK) == 0)
            found = realpath(text_string(&candidate), NULL);
        text_free(&candidate);
        rest += length + (rest[length] ? 1 : 0);
    }
    return found;
}

bool platform_program_folder(const char *invoked_as, Text *folder) {
    char *path = realpath("/proc/self/exe", NULL);
    if (!path)
        path = strchr(invoked_as, '/') ? realpath(invoked_as, NULL) : find_on_path(invoked_as);
    const char *slash = path ? strrchr(path, '/') : NULL;
    bool found = slash != NULL;
    if (found)
        text_add_bytes(folder, path, (size_t)(slash - path));
    free(path);
    return found && !folder->failed;
}

void platform_will_fill(void *memory, size_t size) {
#ifdef MADV_HUGEPAGE
    /* Whole pages around it, so that the mapping stays in one piece for realloc to move. */
    size_t before = (uintptr_t)memory % (size_t)sysconf(_SC_PAGESIZE);
    madvise((char *)memory - before, size + before, MADV_HUGEPAGE);
#else
    (void)memory;
    (void)size;
#endif
}

/* ---- Running another program under limits ---- */

extern char **environ; /* NOLINT(readability-redundant-declaration): not every libc declares it */

enum { STREAMS = 3, POLL_MILLISECONDS = 20, KEPT_ERROR_BYTES = 400 };

typedef struct {
    pid_t pid;
    struct pollfd ends[STREAMS]; /* ours */
    size_t written, received;
} Running;

static void close_end(struct pollfd *end) {
    if (end->fd >= 0)
        close(end->fd);
    end->fd = -1;
}

/* It gets a process group of its own, so that whatever it starts can be ended with it. */
static int spawn(char *const *arguments, const sigset_t *mask, Running *running) {
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    sigset_t defaults;
    int theirs[STREAMS] = {-1, -1, -1};
    int failure = 0;
    posix_spawn_file_actions_init(&actions);
    for (int stream = 0; stream < STREAMS; stream++) {
        int ends[2] = {-1, -1};
        failure = pipe(ends) == 0 ? failure : errno;
        theirs[stream] = ends[stream == 0 ? 0 : 1];
        running->ends[stream] =
            (struct pollfd){ends[stream == 0 ? 1 : 0], stream == 0 ? POLLOUT : POLLIN, 0};
        fcntl(ends[0], F_SETFD, FD_CLOEXEC);
        fcntl(ends[1], F_SETFD, FD_CLOEXEC);
        fcntl(running->ends[stream].fd, F_SETFL, O_NONBLOCK);
        posix_spawn_file_actions_adddup2(&actions, theirs[stream], stream);
    }
    sigemptyset(&defaults);
    sigaddset(&defaults, SIGPIPE);
    sigaddset(&defaults, SIGXFSZ);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigdefault(&attributes, &defaults);
    posix_spawnattr_setsigmask(&attributes, mask);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF |
                                              POSIX_SPAWN_SETSIGMASK);
    if (failure == 0)
        failure =
            posix_spawnp(&running->pid, arguments[0], &actions, &attributes, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    for (int stream = 0; stream < STREAMS; stream++)
        if (theirs[stream] >= 0)
            close(theirs[stream]);
    return failure;
}

/* Moves what is ready. False if nothing came from the child. */
static bool exchange(Running *running, const Text *input, Child *child, int wait) {
    bool heard = false;
    poll(running->ends, STREAMS, wait);
    if (running->ends[0].revents) {
        ssize_t sent = write(running->ends[0].fd, text_string(input) + running->written,
                             input->length - running->written);
        running->written += sent > 0 ? (size_t)sent : 0;
        if (running->written == input->length || (sent < 0 && errno != EAGAIN))
            close_end(&running->ends[0]);
    }
    for (int stream = 1; stream < STREAMS; stream++) {
        char block[1 << 16];
        ssize_t got = running->ends[stream].revents
                          ? read(running->ends[stream].fd, block, sizeof block)
                          : -1;
        if (got == 0)
            close_end(&running->ends[stream]);
        if (got <= 0)
            continue;
        heard = true;
        running->received += (size_t)got;
        if (stream == 2 && child->errors.length > KEPT_ERROR_BYTES)
            text_truncate(&child->errors, 0);
        text_add_bytes(stream == 1 ? &child->output : &child->errors, block, (size_t)got);
    }
    return heard;
}

/* Asks without reaping, so that its id cannot pass to another process before the kill. */
static bool has_ended(pid_t pid) {
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)pid, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid == pid;
}

static bool interrupted(void) {
    sigset_t pending;
    return sigpending(&pending) == 0 &&
           (sigismember(&pending, SIGINT) || sigismember(&pending, SIGTERM));
}

static ChildEnd watch(Running *running, const Text *input, double seconds, size_t most_bytes,
                      Child *child) {
    double deadline = platform_seconds() + seconds;
    while (running->received <= most_bytes) {
        bool ended = has_ended(running->pid);
        bool silent = running->ends[1].fd < 0 && running->ends[2].fd < 0;
        if (!exchange(running, input, child, ended ? 0 : silent ? 1 : POLL_MILLISECONDS) && ended)
            return CHILD_EXITED;
        if (platform_seconds() > deadline || interrupted())
            return CHILD_TIMED_OUT;
    }
    return CHILD_FLOODED;
}

bool platform_run(char *const *arguments, const Text *input, double seconds, size_t most_bytes,
                  Child *child, Error *error) {
    /* Ctrl+C does not reach the child's group, so it is held back until the child is ended. */
    sigset_t held;
    sigset_t before;
    sigemptyset(&held);
    sigaddset(&held, SIGINT);
    sigaddset(&held, SIGTERM);
    sigprocmask(SIG_BLOCK, &held, &before);
    Running running = {0};
    int failure = spawn(arguments, &before, &running);
    if (failure == 0) {
        int status = 0;
        child->end = watch(&running, input, seconds, most_bytes, child);
        kill(-running.pid, SIGKILL);
        kill(running.pid, SIGKILL);
        waitpid(running.pid, &status, 0);
        child->code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
        child->cause = label("%s", WIFSIGNALED(status) ? strsignal(child->code) : "");
        child->end = child->end == CHILD_EXITED && WIFSIGNALED(status) ? CHILD_CRASHED : child->end;
    }
    for (int stream = 0; stream < STREAMS; stream++)
        close_end(&running.ends[stream]);
    sigprocmask(SIG_SETMASK, &before, NULL);
    if (failure != 0)
        return FAIL(error,
                    "cannot run %s: %s. Give its path, such as ./my_fft; no shell is used, so run "
                    "a script as \"python3 my_fft.py\"",
                    label_excerpt(arguments[0], SIZE_MAX, 200).text, strerror(failure));
    return !child->output.failed || FAIL_MEMORY(error);
}
