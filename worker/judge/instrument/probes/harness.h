// What every probe stands on. It includes no header, as their names could clash with the program's.
// A name that is used among the program's lines starts with __, where no macro of the program's does.
#define ELECTION_TEXT(x) #x
#define ELECTION_LABEL(prefix, name) __asm__(ELECTION_TEXT(prefix) #name)
#define ELECTION_C(name) ELECTION_LABEL(__USER_LABEL_PREFIX__, name)
#define ELECTION_UNIX (__linux__ || __APPLE__)
namespace __election {
typedef __INTPTR_TYPE__ word;
word put(int, const void *, __SIZE_TYPE__) ELECTION_C(write);
void quit(int) ELECTION_C(_exit);
#if ELECTION_UNIX
int set_timer(int, const word *, word *) ELECTION_C(setitimer);
#endif
#if ELECTION_UNIX || _WIN32
void *on_signal(int, void (*)(int)) ELECTION_C(signal);
#endif
static void __say(char name, unsigned long long first, unsigned long long second) {
  char text[48], *at = text + 48;
  *--at = 035;
  do *--at = '0' + second % 10; while (second /= 10);
  *--at = ' ';
  do *--at = '0' + first % 10; while (first /= 10);
  *--at = name, *--at = 035;
  put(1, at, text + 48 - at);
}
}
#if __GNUC__ >= 9 || __clang_major__ >= 9
#define ELECTION_STEP (!__builtin_is_constant_evaluated() && ::__election::__step())
#else
#define ELECTION_STEP ::__election::__step()
#endif
#define ELECTION_FOR(...) for (__VA_ARGS__) if (ELECTION_STEP) {} else
#define ELECTION_WHILE(...) while (ELECTION_STEP, (__VA_ARGS__))
