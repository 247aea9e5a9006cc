// Says again and again which region the program is in.
#if !__wasm__
namespace __election {
static void sample(int) { __say('a', at, 0); }
#if _WIN32
word start_thread(void (*)(void *), unsigned, void *) ELECTION_C(_beginthread);
void doze(unsigned long) ELECTION_C(_sleep);
static void keep_sampling(void *) { for (;;) doze(2), sample(0); }
static word started = start_thread(keep_sampling, 0, 0);
#else
static word every[] = {0, 2000, 0, 2000}, started = (on_signal(14, sample), set_timer(0, every, 0));
#endif
}
#endif
