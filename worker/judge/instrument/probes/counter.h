// Counts the turns of loops and the calls of recursions.
namespace __election {
static unsigned long long steps;
static inline bool __step() { return ++steps, false; }
static struct counter {
  ~counter() { __say('s', steps, 0); }
} instance;
}
#define ELECTION_CALL ::__election::__step()
