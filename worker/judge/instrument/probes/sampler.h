// Says again and again which region the program is in. WebAssembly has no timer, so there the
// toolchain looks from outside, and says the same.
namespace __election {
static volatile int at;
struct __region {
  int outer;
  __region(int id, bool) : outer(at) { at = id; }
  ~__region() { at = outer; }
  bool __election_leave() { return at = outer, true; }
  void __election_turn() {}
};
#if __wasm__
extern "C" __attribute__((export_name("sampled"))) volatile int *__election_sampled() { return &at; }
#else
static void sample(int) { __say('a', at, 0); }
#if _WIN32
word start_thread(void (*)(void *), unsigned, void *) ELECTION_C(_beginthread);
void doze(unsigned long) ELECTION_C(_sleep);
static void keep_sampling(void *) { for (;;) doze(2), sample(0); }
static word started = start_thread(keep_sampling, 0, 0);
#else
static word every[] = {0, 2000, 0, 2000}, started = (on_signal(14, sample), set_timer(0, every, 0));
#endif
#endif
}
#define ELECTION_REGION ::__election::__region
