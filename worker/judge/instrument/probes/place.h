// Keeps the region that the program is in. WebAssembly has no signals, so there the toolchain looks
// from outside, and says what a handler would.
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
#endif
}
#define ELECTION_REGION ::__election::__region
