// Linked into every program: reports what the checks see, and tells when memory runs out.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int has_reported;

void __election_report(const char *message) {
  if (has_reported++) return;
  const char *failure = strstr(message, "failed: ");
  fprintf(stderr, "\nmain.cpp: runtime error: %s\n", failure ? failure + 8 : message);
}

// The start of what clang hands to UndefinedBehaviorSanitizer.
struct place { const char *file; unsigned line, column; };

void __ubsan_handle_out_of_bounds(struct place *at, unsigned long index) {
  if (has_reported++) return;
  fprintf(stderr, "\n%s:%u:%u: runtime error: index out of bounds\n", at->file, at->line, at->column);
}

// WebAssembly would let a program write through the null pointer.
static void *granted(void *memory, int is_wanted) {
  if (!memory && is_wanted) _Exit(OUT_OF_MEMORY);
  return memory;
}

void *__real_malloc(size_t), *__real_calloc(size_t, size_t), *__real_realloc(void *, size_t);
void *__wrap_malloc(size_t size) { return granted(__real_malloc(size), size > 0); }
void *__wrap_calloc(size_t n, size_t size) { return granted(__real_calloc(n, size), n && size); }
void *__wrap_realloc(void *old, size_t size) { return granted(__real_realloc(old, size), size > 0); }
