/* Answers the tutor's requests, each a line. A copy of this process runs the case and replies with a line of JSON,
   so no case can leave anything behind for the next. Windows cannot copy a process, and starts one for each case.

   It is compiled as C or as C++, with the student's files. The forms are those of `helper.rs` and `notes.rs`. */
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>
#ifdef _WIN32
#include <io.h>
#define pipe(ends) _pipe(ends, 1 << 16, _O_BINARY)
#else
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#define O_BINARY 0
#endif
#ifdef STRTUTOR_CHECKS_BOUNDS
#include <sanitizer/asan_interface.h>
#endif

#include "strtutor.h"

#define UNCHECKED __attribute__((no_sanitize_address))
enum { MOST_PRINTED = 1 << 20, MOST_SAID = 2000, MOST_NOTES = 100000, MOST_LINES = 3000, LONGEST_STRING = 25000 };
enum { MOST_OFFERS = 128, KNOWN_STRINGS = 8, HAS_REPLIED = 42, UNWRITTEN = 0x5a };
enum Detail { RESULTS, READS, LINES };
enum Field { ENTRY, DETAIL, MILLISECONDS, TEXT_AT, PATTERN_AT, PATTERN, TEXT, ALPHABET, INPUT, FIRST, SECOND, FIELDS };

typedef struct {
    char *bytes;
    size_t length, room;
} Buffer;

const char *strtutor_pattern, *strtutor_text, *strtutor_alphabet;
int strtutor_pattern_length, strtutor_text_length, strtutor_argument_count, strtutor_line, strtutor_is_watching;
char *strtutor_arguments[4];

static char request[1 << 16], *fields[FIELDS];
static int requests, replies, printed, said, detail, noted, offered;
static long long steps;
static void (*offers[MOST_OFFERS])(int);
/* They are not on the heap, since a reply may be written when the heap is broken. */
static char reply_bytes[16 << 20], note_bytes[8 << 20], result_bytes[1 << 20], read_back[MOST_PRINTED];
static Buffer reply = {reply_bytes, 0, sizeof reply_bytes}, notes = {note_bytes, 0, sizeof note_bytes};
static Buffer result = {result_bytes, 0, sizeof result_bytes};

/* Writing JSON. */

UNCHECKED static void add_bytes(Buffer *buffer, const char *bytes, size_t length) {
    while (length-- && buffer->length < buffer->room) buffer->bytes[buffer->length++] = *bytes++;
}

static void add(Buffer *buffer, const char *format, ...) {
    char piece[256];
    va_list values;
    va_start(values, format);
    add_bytes(buffer, piece, vsnprintf(piece, sizeof piece, format, values));
    va_end(values);
}

UNCHECKED static void add_string(Buffer *buffer, const char *string, size_t length) {
    add_bytes(buffer, "\"", 1);
    for (size_t index = 0; index < length; index++) {
        unsigned char byte = string[index];
        if (byte < ' ' || byte == '"' || byte == '\\') add(buffer, "\\u%04x", byte);
        else add_bytes(buffer, string + index, 1);
    }
    add_bytes(buffer, "\"", 1);
}

/* Adds what the case has written to a file, and tells whether there was more. */
static int add_file(int file, long most) {
    long length = lseek(file, 0, SEEK_CUR);
    lseek(file, 0, SEEK_SET);
    long got = read(file, read_back, length < most ? length : most);
    add_string(&reply, read_back, got < 0 ? 0 : got);
    return length > most;
}

/* `reply` holds the start of the ending. */
static void send_reply(void) {
    add(&reply, ",\"line\":%d,\"steps\":%lld,\"said\":", strtutor_line, steps);
    add_file(said, MOST_SAID);
    add(&reply, ",\"printed\":");
    add(&reply, ",\"is_cut\":%s,\"notes\":[", add_file(printed, MOST_PRINTED) ? "true" : "false");
    add_bytes(&reply, notes.bytes, notes.length ? notes.length - 1 : 0);
    add(&reply, "]}\n");
    for (size_t sent = 0; sent < reply.length;) {
        long more = write(replies, reply.bytes + sent, reply.length - sent);
        if (more <= 0) _exit(1);
        sent += more;
    }
    reply.length = 0;
}

/* The ways in which a case ends. */

static void end(void) {
    send_reply();
    _exit(HAS_REPLIED);
}

static void on_exiting(void) {
    fflush(NULL);
    add(&reply, result.length ? "{\"ending\":{\"returned\":" : "{\"ending\":\"exited\"");
    add_bytes(&reply, result.bytes, result.length);
    add(&reply, result.length ? "}" : "");
    end();
}

static void on_timeout(int signal_number) {
    (void)signal_number;
    if (reply.length) return;
    add(&reply, "{\"ending\":\"out-of-time\"");
    end();
}

static void begin_signal_reply(int number) {
    const char *name = number == SIGABRT ? "abort" : number == SIGFPE ? "arithmetic" : number == SIGSEGV ? "address" : "other";
    add(&reply, "{\"ending\":{\"signal\":\"%s\"}", name);
}

static void on_signal(int number) {
    begin_signal_reply(number);
    end();
}

#ifdef STRTUTOR_CHECKS_BOUNDS
#ifdef __cplusplus
extern "C" {
#endif
const char *__asan_default_options(void) {
    return "detect_leaks=0:alloc_dealloc_mismatch=0:new_delete_type_mismatch=0:detect_odr_violation=0:handle_sigfpe=0:"
           "detect_stack_use_after_return=0:verify_asan_link_order=0:quarantine_size_mb=8:malloc_context_size=0:symbolize=0";
}

void __asan_on_error(void) {
    add(&reply, "{\"ending\":{\"sanitizer\":{\"kind\":\"%s\",\"is_write\":%s}}", __asan_get_report_description(),
        __asan_get_report_access_type() ? "true" : "false");
    end();
}
#ifdef __cplusplus
}
#endif
#endif

/* Watching. */

static int may_note(void) {
    return noted < MOST_NOTES && notes.length + 6 * LONGEST_STRING + 1000 < notes.room;
}

static int note(int place, const char *value) {
    if (!may_note()) return 0;
    noted++;
    if (place < 0) add(&notes, "{\"shown\":%s},", value);
    else add(&notes, "{\"seen\":[%d,%s]},", place, value);
    return 0;
}

int strtutor_step(int site, int line) {
    strtutor_line = line;
    steps++;
#ifdef _WIN32
    if (steps % 65536 == 0 && clock() * 1000.0 / CLOCKS_PER_SEC > atol(fields[MILLISECONDS])) on_timeout(0);
#endif
    if (detail != LINES) return 0;
    if (steps > MOST_LINES) on_timeout(0);
    if (may_note()) add(&notes, "{\"step\":%d},", site);
    return 1;
}

void strtutor_leave(int *line) {
    strtutor_line = *line;
}

static int note_numbered(int place, const char *kind, long long number) {
    char value[64];
    snprintf(value, sizeof value, "{\"%s\":%lld}", kind, number);
    return note(place, value);
}

int strtutor_note_number(int place, long long number) {
    return note_numbered(place, "number", number);
}

int strtutor_note_symbol(int place, int symbol) {
    return note_numbered(place, "symbol", symbol & 0xff);
}

int strtutor_note_other(int place, ...) {
    return note(place, "\"other\"");
}

int strtutor_note_numbers(int place, const long long *first, unsigned long count) {
    char written[200];
    Buffer value = {written, 0, sizeof written - 20};
    add(&value, "{\"written\":\"[");
    for (unsigned long index = 0; index < count && index < STRTUTOR_MOST_SHOWN; index++) add(&value, index ? ", %lld" : "%lld", first[index]);
    value.room = sizeof written - 1;
    add(&value, count > STRTUTOR_MOST_SHOWN ? ", ...]\"}" : "]\"}");
    written[value.length] = 0;
    return note(place, written);
}

/* A string is written once, and then goes by its number for as long as it is among the latest. */
UNCHECKED static int note_within(int place, const char *string, long length, long offset) {
    static char known[KNOWN_STRINGS][LONGEST_STRING];
    static long lengths[KNOWN_STRINGS];
    static int count;
    if (length > LONGEST_STRING || !may_note()) return strtutor_note_other(place);
    int id = count - 1;
    for (; id >= 0 && id >= count - KNOWN_STRINGS; id--) {
        long same = lengths[id % KNOWN_STRINGS] == length ? 0 : length + 1;
        while (same < length && known[id % KNOWN_STRINGS][same] == string[same]) same++;
        if (same == length) break;
    }
    if (id < 0 || id < count - KNOWN_STRINGS) {
        id = count++;
        lengths[id % KNOWN_STRINGS] = length;
        for (long index = 0; index < length; index++) known[id % KNOWN_STRINGS][index] = string[index];
        add(&notes, "{\"string\":");
        add_string(&notes, string, length);
        add(&notes, "},");
    }
    char value[64];
    snprintf(value, sizeof value, "{\"string\":[%d,%ld]}", id, offset);
    return note(place, value);
}

int strtutor_note_string(int place, const char *string, long length) {
    return note_within(place, string, length, 0);
}

/* A pointer does not tell where its string begins. So the printable symbols around it are taken for the string. */
UNCHECKED int strtutor_note_pointer(int place, const void *pointer) {
    if (!pointer || !may_note()) return strtutor_note_other(place);
    const char *at = (const char *)pointer;
    /* A string that counts from 1 has nothing at index 0. */
    const char *inside = *at < ' ' && at[1] >= ' ' ? at + 1 : at, *start = inside, *past = inside;
    while (start[-1] >= ' ' && start[-1] <= '~') start--;
    while (*past >= ' ' && *past <= '~') past++;
#ifdef STRTUTOR_CHECKS_BOUNDS
    const char *outside;
    while ((outside = (const char *)__asan_region_is_poisoned((void *)start, inside - start))) start = outside + 1;
    if ((outside = (const char *)__asan_region_is_poisoned((void *)inside, past - inside))) past = outside;
#endif
    return note_within(place, start, past - start, at - start);
}

/* The arguments and the result of a call. */

char *strtutor_copy(const char *string) {
    return strcpy((char *)malloc(strlen(string) + 1), string);
}

char *strtutor_fixed(int index, const char *usual) {
    if (index == atoi(fields[TEXT_AT])) return strtutor_copy(strtutor_text);
    return index == atoi(fields[PATTERN_AT]) ? strtutor_copy(strtutor_pattern) : (char *)usual;
}

void strtutor_refill(int index, char *array) {
    const char *string = strtutor_fixed(index, array);
    if (string != array) strcpy(array, string);
}

static int table_room(void) {
    return strtutor_pattern_length + strtutor_text_length + 260;
}

/* The entries after the first m can be marked, so that it shows how many a function has filled. */
void *strtutor_table(unsigned long item_size, int is_marked) {
    char *table = (char *)calloc(table_room(), item_size);
    if (is_marked) memset(table + strtutor_pattern_length * item_size, UNWRITTEN, (table_room() - strtutor_pattern_length) * item_size);
    return table;
}

int strtutor_table_length(const void *table, unsigned long item_size) {
    unsigned long bytes = table_room() * item_size;
    while (bytes > 0 && ((const char *)table)[bytes - 1] == UNWRITTEN) bytes--;
    return (bytes + item_size - 1) / item_size;
}

void strtutor_give(const char *json) {
    add_bytes(&result, json, strlen(json));
}

void strtutor_give_number(long long number) {
    /* That is -1 in an unsigned int. */
    add(&result, "{\"number\":%lld}", number == 0xffffffffLL ? -1 : number);
}

void strtutor_give_string(const char *string, long length) {
    add(&result, "{\"text\":");
    add_string(&result, string, length);
    add(&result, "}");
}

/* As strstr does, a search may point at the match. */
void strtutor_give_pointer(const char *found, const char *text) {
    if (!found) strtutor_give_number(-1);
    else if (text && found >= text && found <= text + strtutor_text_length) strtutor_give_number(found - text);
    else strtutor_give_string(found, strlen(found));
}

/* The keyboard. */

char *strtutor_read_line(char *line) {
    int length = 0, next;
    while ((next = getchar()) != EOF && next != '\n') line[length++] = next;
    if (next == EOF && length == 0) return NULL;
    line[length] = 0;
    return line;
}

int strtutor_end_line(void *stream) {
    int next = getc((FILE *)stream);
    if (next != '\n') ungetc(next, (FILE *)stream);
    return 0;
}

void strtutor_exit(void) {
    exit(0);
}

void strtutor_asks(void) {
    if (feof(stdin)) exit(0);
}

/* A loop that wants a number would never get past anything else. */
void strtutor_scans(void) {
    int next;
    while ((next = getchar()) == ' ' || next == '\n') continue;
    if (next < '0' || next > '9') exit(0);
    ungetc(next, stdin);
}

int strtutor_nothing(void) {
    return 0;
}

/* Serving. */

void strtutor_offer(void (*run)(int)) {
    if (offered < MOST_OFFERS) offers[offered++] = run;
}

static void read_request(void) {
    size_t length = 0;
    while (length == 0 || request[length - 1] != '\n') {
        long more = read(requests, request + length, sizeof request - length);
        if (more <= 0) _exit(0);
        length += more;
    }
    char *next = request;
    for (int field = 0; field < FIELDS; field++) {
        fields[field] = next;
        next += strcspn(next, "\t\n");
        *next++ = 0;
    }
}

static void begin_case(void) {
    strtutor_pattern = fields[PATTERN], strtutor_text = fields[TEXT], strtutor_alphabet = fields[ALPHABET];
    strtutor_pattern_length = strlen(strtutor_pattern), strtutor_text_length = strlen(strtutor_text);
    strtutor_argument_count = *fields[FIRST] ? 3 : 1;
    strtutor_arguments[0] = (char *)"program";
    if (*fields[FIRST]) strtutor_arguments[1] = fields[FIRST], strtutor_arguments[2] = fields[SECOND];
    detail = atoi(fields[DETAIL]);
    strtutor_is_watching = detail != RESULTS;

    int keyboard[2];
    for (char *next = fields[INPUT]; (next = strchr(next, '\v'));) *next = '\n';
    if (pipe(keyboard) || write(keyboard[1], fields[INPUT], strlen(fields[INPUT])) < 0) _exit(1);
    close(keyboard[1]);
    dup2(keyboard[0], 0);

    atexit(on_exiting);
    signal(SIGABRT, on_signal), signal(SIGFPE, on_signal), signal(SIGILL, on_signal);
#ifndef STRTUTOR_CHECKS_BOUNDS
    signal(SIGSEGV, on_signal);
#endif
#ifndef _WIN32
    /* It counts processor time, so that a busy computer causes no false alarm. */
    long milliseconds = atol(fields[MILLISECONDS]);
    struct itimerval timer = {{0, 0}, {(time_t)(milliseconds / 1000), (suseconds_t)(milliseconds % 1000 * 1000)}};
    signal(SIGPROF, on_timeout), signal(SIGTRAP, on_signal);
    setitimer(ITIMER_PROF, &timer, NULL);
#endif
}

/* Two helpers may share the folder. */
static int own_file(const char *purpose) {
    char name[64];
    snprintf(name, sizeof name, "strtutor.%ld.%s", (long)getpid(), purpose);
    return open(name, O_RDWR | O_CREAT | O_BINARY, 0600);
}

/* It runs before the student's global objects are made, and returns only in the process that runs a case. */
__attribute__((constructor(101))) static void serve(void) {
    requests = dup(0), replies = dup(1);
    printed = own_file("printed"), said = own_file("said");
    dup2(printed, 1), dup2(said, 2);
    if (write(replies, "\"ready\"\n", 8) < 0) _exit(1);
#ifdef _WIN32
    read_request();
    begin_case();
#else
    struct rlimit most_written = {2 * MOST_PRINTED, 2 * MOST_PRINTED};
    setrlimit(RLIMIT_FSIZE, &most_written);
    signal(SIGXFSZ, SIG_IGN);
    for (;;) {
        read_request();
        lseek(printed, 0, SEEK_SET), lseek(said, 0, SEEK_SET);
        int status = 0;
        pid_t copy = fork();
        if (copy == 0) break;
        if (copy < 0 || waitpid(copy, &status, 0) < 0) _exit(1);
        if (WIFEXITED(status) && WEXITSTATUS(status) == HAS_REPLIED) continue;
        if (WIFEXITED(status)) add(&reply, "{\"ending\":\"exited\"");
        else begin_signal_reply(WTERMSIG(status));
        send_reply();
    }
    begin_case();
#endif
}

int main(void) {
    for (int index = 0; index < offered; index++) offers[index](atoi(fields[ENTRY]));
    return 0;
}
