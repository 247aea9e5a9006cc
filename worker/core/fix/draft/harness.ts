/** Ends each run of a batch on standard output, with its status. */
export const END_OF_RUN = "\x1e";
/** Comes before the number of steps on standard error. */
export const STEPS_TAKEN = "\x1esteps:";

/**
 * Stands before a draft. It runs the program once for each edit that ELECTION_EDITS names, or for
 * the first alone where there is no fork, and ends a run after ELECTION_STEPS turns of any loops.
 * It includes no header, as their names could clash with the program's.
 */
export const HARNESS = String.raw`#ifndef ELECTION_FOR
#define ELECTION_TEXT(x) #x
#define ELECTION_LABEL(prefix, name) __asm__(ELECTION_TEXT(prefix) #name)
#define ELECTION_C(name) ELECTION_LABEL(__USER_LABEL_PREFIX__, name)
namespace __election {
typedef __INTPTR_TYPE__ word;
char *variable(const char *) ELECTION_C(getenv);
word say(int, const void *, __SIZE_TYPE__) ELECTION_C(write);
void quit(int) ELECTION_C(_exit);
#if defined(__linux__) || defined(__APPLE__)
int branch() ELECTION_C(fork);
int await(int, int *, int) ELECTION_C(waitpid);
word seek(int, word, int) ELECTION_C(lseek);
int set_timer(int, const word *, word *) ELECTION_C(setitimer);
#elif defined(_WIN32)
void *on_signal(int, void (*)(int)) ELECTION_C(signal);
#endif
static int edit;
static unsigned steps, most_steps;
static unsigned number(const char *&text) {
  unsigned value = 0;
  while (*text >= '0' && *text <= '9') value = 10 * value + (*text++ - '0');
  if (*text) text++;
  return value;
}
static bool step() {
  if (++steps > most_steps) quit(1);
  return false;
}
static struct harness {
  harness() {
    const char *list = variable("ELECTION_EDITS"), *limit = variable("ELECTION_STEPS");
    most_steps = number(limit);
    edit = number(list);
#if defined(__linux__) || defined(__APPLE__)
    for (;; edit = number(list)) {
      seek(0, 0, 0);
      int child = branch(), status = 1;
      if (child == 0) {
        // CPU time, for a runaway inside the library.
        word micros = 200000 + most_steps / 5, timer[] = {0, 0, micros / 1000000, micros % 1000000};
        set_timer(2, timer, 0);
        return;
      }
      if (child > 0) await(child, &status, 0);
      say(1, status ? "\036!" : "\036.", 2);
      if (!*list) quit(0);
    }
#elif defined(_WIN32)
    // Windows takes seconds to report a crash: a trap, a division, an access, or abort().
    on_signal(4, quit), on_signal(8, quit), on_signal(11, quit), on_signal(22, quit);
#endif
  }
  ~harness() {
    char digits[] = "\036steps:0000000000";
    for (int at = 16; at > 6; at--, steps /= 10) digits[at] += steps % 10;
    say(2, digits, 17);
  }
} instance;
}
#if __GNUC__ >= 9 || __clang_major__ >= 9
#define ELECTION_STEP (!__builtin_is_constant_evaluated() && ::__election::step())
#else
#define ELECTION_STEP ::__election::step()
#endif
#define ELECTION_FOR(...) for (__VA_ARGS__) if (ELECTION_STEP) {} else
#define ELECTION_WHILE(...) while (ELECTION_STEP, (__VA_ARGS__))
#define ELECTION_EDIT ::__election::edit
#endif
`;
