/* Goes before a student's C or C++. What it prints is read in src/teach/lab/output.rs. */
#include <ctype.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifndef __cplusplus
#include <stdbool.h>
#endif

/* C has no default arguments, but an empty list of parameters takes anything. */
#ifdef __cplusplus
#define PIXELSTEP_ANY ...
#else
#define PIXELSTEP_ANY
#endif
#define PIXELSTEP_GIVES(name, value) static int name(PIXELSTEP_ANY) { return value; }
#define PIXELSTEP_NOTHING(name) PIXELSTEP_GIVES(name, 0)

PIXELSTEP_NOTHING(pixelstep_skip)

static void pixelstep_mark(char channel, double x, double y)
{
    static long count;
    printf("\001%c %.9g %.9g\n", channel, x, y);
    /* What was drawn before a crash must arrive, and a flood must not be slow. */
    if (++count < 64)
        fflush(stdout);
}

static void pixelstep_out_of_input(void)
{
    printf("\001?\n");
    exit(0);
}

/* Takes the numbers one to a line, whatever punctuation the format asks for between them. */
static int pixelstep_scanf(const char *format, ...)
{
    va_list places;
    int count = 0;
    va_start(places, format);
    while ((format = strchr(format, '%'))) {
        char one[16] = " ";
        size_t length = strspn(format + 1, "*0123456789hlL") + 2;
        if (length > 12 || !format[length - 1])
            break;
        strncat(one, format, length);
        format += length;
        if (strchr("*%[", one[2]))
            continue;
        if (scanf(one, va_arg(places, void *)) == EOF)
            pixelstep_out_of_input();
        count++;
    }
    va_end(places);
    return count;
}
