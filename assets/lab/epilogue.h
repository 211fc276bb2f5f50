/* Goes after a student's C or C++, and after the two functions that are written for that program. */

#if defined _GLIBCXX_IOSTREAM || defined _LIBCPP_IOSTREAM
#include <exception>
static std::terminate_handler pixelstep_usual_end;

static void pixelstep_end()
{
    if (std::cin.eof())
        pixelstep_out_of_input();
    pixelstep_usual_end();
}

/* Without this, a menu would ask again for ever. */
static void pixelstep_prepare()
{
    pixelstep_usual_end = std::set_terminate(pixelstep_end);
    std::cin.exceptions(std::ios::eofbit);
}
#else
static void pixelstep_prepare(void) {}
#endif

/* PIXELSTEP_CALL lists the function or −1, how many globals to set, each one's index and value,
   and the arguments. It runs once the program's own globals are ready, and before main. */
#ifndef __cplusplus
__attribute__((constructor))
#endif
static int pixelstep_start(void)
{
    long pixelstep_numbers[64] = {0}, *pixelstep_next = pixelstep_numbers + 2, pixelstep_i;
    char *pixelstep_text = getenv("PIXELSTEP_CALL");
    for (pixelstep_i = 0; pixelstep_i < 64; pixelstep_i++)
        pixelstep_numbers[pixelstep_i] = strtol(pixelstep_text, &pixelstep_text, 10);
    pixelstep_prepare();
    for (pixelstep_i = 0; pixelstep_i < pixelstep_numbers[1]; pixelstep_i++, pixelstep_next += 2)
        pixelstep_set(pixelstep_next[0], pixelstep_next[1]);
    if (pixelstep_numbers[0] >= 0) {
        pixelstep_call(pixelstep_numbers[0], pixelstep_next);
        exit(0);
    }
    return 0;
}
#ifdef __cplusplus
static int pixelstep_started = pixelstep_start();
#endif
