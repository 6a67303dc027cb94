/* What a rewritten C or C++ program calls. It stands before the student's code, so it includes no header that could
   clash with a name there. Its macros avoid the word "int", which contest programs redefine. */
#ifndef STRTUTOR_H
#define STRTUTOR_H

#ifdef __cplusplus
#include <type_traits>
extern "C" {
#endif

typedef int strtutor_int;
typedef long long strtutor_number;

/* The case. */
extern const char *strtutor_pattern, *strtutor_text, *strtutor_alphabet;
extern int strtutor_pattern_length, strtutor_text_length, strtutor_argument_count;
extern char *strtutor_arguments[];
char *strtutor_copy(const char *string);
char *strtutor_fixed(int index, const char *usual);
void strtutor_refill(int index, char *array);
void *strtutor_table(unsigned long item_size, int is_marked);
int strtutor_table_length(const void *table, unsigned long item_size);

/* What there is to run. */
void strtutor_offer(void (*run)(int entry));

/* The result, which is written piece by piece as JSON. */
void strtutor_give(const char *json);
void strtutor_give_number(long long number);
void strtutor_give_string(const char *string, long length);
void strtutor_give_pointer(const char *found, const char *text);

/* Watching. A place of -1 is a variable that is shown. */
extern int strtutor_line, strtutor_is_watching;
int strtutor_step(int site, int line);
void strtutor_leave(int *line);
int strtutor_note_number(int place, long long number);
int strtutor_note_symbol(int place, int symbol);
int strtutor_note_pointer(int place, const void *pointer);
int strtutor_note_string(int place, const char *string, long length);
int strtutor_note_numbers(int place, const long long *first, unsigned long count);
int strtutor_note_other(int place, ...);

/* In place of functions that a keyboard or an old compiler had. */
char *strtutor_read_line(char *line);
int strtutor_end_line(void *stream);
void strtutor_asks(void);
void strtutor_scans(void);
void strtutor_exit(void);
int strtutor_nothing(void);
#define strtutor_gets(...) strtutor_read_line(STRTUTOR_FIRST(__VA_ARGS__, 0))
#define strtutor_idle(...) strtutor_nothing()
#define STRTUTOR_FIRST(first, ...) first

#define STRTUTOR_MOST_SHOWN 12
#define STRTUTOR_ENTER strtutor_int strtutor_caller __attribute__((cleanup(strtutor_leave))) = strtutor_line;
#define STRTUTOR_AT_START(name) __attribute__((constructor)) static void strtutor_at_start_##name(void)
#define STRTUTOR_ARGUMENTS strtutor_argument_count, StrtutorArguments
#define STRTUTOR_START \
    static void strtutor_start(void); \
    static void strtutor_run_main(strtutor_int entry) { if (entry < 0) strtutor_start(); } \
    STRTUTOR_AT_START(program) { strtutor_offer(strtutor_run_main); } \
    static void strtutor_start(void)

#ifndef __cplusplus

#define StrtutorArguments ((void *)strtutor_arguments)
#define STRTUTOR_NOTER(value) _Generic(value, \
    char: strtutor_note_symbol, unsigned char: strtutor_note_symbol, _Bool: strtutor_note_number, \
    short: strtutor_note_number, strtutor_int: strtutor_note_number, unsigned: strtutor_note_number, \
    long: strtutor_note_number, unsigned long: strtutor_note_number, \
    long long: strtutor_note_number, unsigned long long: strtutor_note_number, \
    char *: strtutor_note_pointer, const char *: strtutor_note_pointer, \
    unsigned char *: strtutor_note_pointer, const unsigned char *: strtutor_note_pointer, \
    default: strtutor_note_other)
#define strtutor_show(value) STRTUTOR_NOTER(value)(-1, value)
#define strtutor_seen(place, value) ({ \
    __auto_type strtutor_value = value; \
    if (strtutor_is_watching) STRTUTOR_NOTER(strtutor_value)(place, strtutor_value); \
    strtutor_value; })

#else
}
#include "strtutor.hpp"
#endif
#endif
