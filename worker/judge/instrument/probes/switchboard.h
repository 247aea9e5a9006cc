// Runs the program once for each number in ELECTION_SWITCHES, or for the first alone where there
// is no fork, and ends a run after ELECTION_STEPS turns of any loops and calls of any recursions.
namespace __election {
char *variable(const char *) ELECTION_C(getenv);
#if ELECTION_UNIX
int branch() ELECTION_C(fork);
int await(int, int *, int) ELECTION_C(waitpid);
word seek(int, word, int) ELECTION_C(lseek);
word get(int, void *, __SIZE_TYPE__) ELECTION_C(read);
int open_pipe(int *) ELECTION_C(pipe);
int plug(int, int) ELECTION_C(dup2);
int shut(int) ELECTION_C(close);
// A pipe cannot be rewound, so each run gets a new one.
static void rewind_input() {
  static char input[16000];
  static word size;
  if (seek(0, 0, 0) == 0) return;
  if (!size) for (word more; (more = get(0, input + size, sizeof input - size)) > 0;) size += more;
  int ends[2];
  open_pipe(ends), put(ends[1], input, size), plug(ends[0], 0), shut(ends[0]), shut(ends[1]);
}
#endif
static int __chosen;
static unsigned steps, most_steps, branches, depth;
static unsigned number(const char *&text) {
  unsigned value = 0;
  while (*text >= '0' && *text <= '9') value = 10 * value + (*text++ - '0');
  if (*text) text++;
  return value;
}
static bool __step() {
  if (++steps > most_steps) quit(1);
  return false;
}
// Filling the stack takes far longer than its calls do.
struct __call {
  __call() { if (__step() || ++depth > most_steps / 64) quit(1); }
  ~__call() { depth--; }
};
static bool __watch(bool holds) { return branches |= 1 << holds, holds; }
static struct switchboard {
  switchboard() {
    const char *list = variable("ELECTION_SWITCHES"), *limit = variable("ELECTION_STEPS");
    most_steps = number(limit);
    __chosen = number(list);
#if ELECTION_UNIX
    for (;; __chosen = number(list)) {
      rewind_input();
      int child = branch(), status = 1;
      if (child == 0) {
        // CPU time, for a runaway inside the library.
        word micros = 200000 + most_steps / 5, timer[] = {0, 0, micros / 1000000, micros % 1000000};
        set_timer(2, timer, 0);
        return;
      }
      if (child > 0) await(child, &status, 0);
      put(1, status ? "\036!" : "\036.", 2);
      if (!*list) quit(0);
    }
#elif _WIN32
    // Windows takes seconds to report a crash: a trap, a division, an access, or abort().
    on_signal(4, quit), on_signal(8, quit), on_signal(11, quit), on_signal(22, quit);
#endif
  }
  ~switchboard() { __say('s', steps, branches); }
} instance;
}
#define ELECTION_CALL ::__election::__call __election_call
#define ELECTION_SWITCH ::__election::__chosen
#define ELECTION_BRANCH(...) ::__election::__watch((bool)(__VA_ARGS__))
