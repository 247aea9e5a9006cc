// Linked into every program: keeps what the checks see, and tells when memory runs out.
#include <stdlib.h>
#include <wasi/api.h>

// A check only notes its first failure, since a call would slow the loop around it. The note is
// in a WebAssembly global, where no stray write can reach, and is read after the run.
static unsigned __attribute__((address_space(1))) failed_assertion, bad_index, missed_return, thrown_type;

// A build that looks for the place of the first failure defines this otherwise.
__attribute__((weak)) int __election_is_strict(void) { return 0; }

void __election_report(const char *message) {
  if (!failed_assertion) failed_assertion = (unsigned)message;
  if (__election_is_strict()) __builtin_trap();
}

void __ubsan_handle_out_of_bounds(void *place, unsigned long index) {
  if (!bad_index) bad_index = (unsigned)place;
  if (__election_is_strict()) __builtin_trap();
}

// Optimised code would run on into whatever comes next, and fail on some line that is right.
void __ubsan_handle_missing_return(void *place) {
  missed_return = (unsigned)place;
  __builtin_trap();
}

__attribute__((export_name("missedReturn"))) unsigned __election_return(void) { return missed_return; }
__attribute__((export_name("failedAssertion"))) unsigned __election_assertion(void) { return failed_assertion; }
__attribute__((export_name("thrownType"))) unsigned __election_thrown(void) { return thrown_type; }
__attribute__((export_name("badIndex"))) unsigned __election_index(void) { return bad_index; }

// The C library's own would link without a main, and trap as it runs.
int __main_argc_argv(int, char **);
__attribute__((weak)) int __main_void(void) {
  static char *arguments[] = {"main", 0};
  return __main_argc_argv(1, arguments);
}

// A call out of WebAssembly, at which a late run is ended.
__attribute__((export_name("breathe"))) void __election_breathe(void) { (void)__wasi_sched_yield(); }

// There is no shell, and nothing can catch an exception.
__attribute__((weak)) int system(const char *command) { return command ? -1 : 0; }
void *__cxa_allocate_exception(size_t size) { return malloc(size); }
void __cxa_throw(void *exception, void *type, void *destructor) {
  thrown_type = ((unsigned *)type)[1];
  _Exit(THROWN);
}
void __cxa_rethrow(void) { _Exit(THROWN); }

// WebAssembly would let a program write through the null pointer.
static void *granted(void *memory, int is_wanted) {
  if (!memory && is_wanted) _Exit(OUT_OF_MEMORY);
  return memory;
}

void *__real_malloc(size_t), *__real_calloc(size_t, size_t), *__real_realloc(void *, size_t);
void *__wrap_malloc(size_t size) { return granted(__real_malloc(size), size > 0); }
void *__wrap_calloc(size_t n, size_t size) { return granted(__real_calloc(n, size), n && size); }
void *__wrap_realloc(void *old, size_t size) { return granted(__real_realloc(old, size), size > 0); }
