// Says which region the program is in as it crashes, and then lets it crash.
#if __wasm__
// There a failed check is only noted, unless this is defined.
extern "C" int __election_is_strict() { return 1; }
#else
namespace __election {
static void witness(int signal) { __say('a', at, 0), on_signal(signal, 0); }
static struct witnesses {
  witnesses() {
    // An illegal instruction, a trap, an abort, a bus error, a division and an access.
    int signals[] = {4, 5, 6, 7, 8, 10, 11, 22};
    for (int each : signals) on_signal(each, witness);
  }
} instance;
}
#endif
