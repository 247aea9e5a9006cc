// Follows a run's loops, calls and allocations. It tells as it goes, since such a run never ends well.
namespace __election {
typedef unsigned long long count;
static count steps, depth, next_depth = 1024, held[ELECTION_REGIONS + 1], total, next_total = 1 << 24, next_stack = 1 << 22;
static char *stack_start;
#if ELECTION_UNIX
// A system may give less stack than was asked for: macOS gives 64 MB.
int limit_of(int, count *) ELECTION_C(getrlimit);
static count stack_limit[2], told = (limit_of(3, stack_limit), __say('r', 0, *stack_limit >> 20), 0);
#endif
struct __region {
  static __region *top;
  __region *outer;
  int id;
  bool is_call;
  count turns;
  __region(int id, bool is_call) : outer(top), id(id), is_call(is_call), turns(0) {
    top = this;
    if (!is_call) return;
    if (!depth++) stack_start = (char *)this;
    count stack = stack_start > (char *)this ? stack_start - (char *)this : 0;
    if (depth < next_depth && stack < next_stack) return;
    __say('d', id, depth), __say('b', id, stack >> 20);
    if (depth >= ELECTION_DEEPEST) quit(0);
    if (depth < next_depth) next_stack += next_stack / 2;
    else next_depth *= 2;
  }
  ~__region() { top = outer, depth -= is_call; }
  bool __election_leave() { return top = outer, true; }
  void __election_turn() {
    turns++;
    if (++steps & (steps - 1) || steps < 1024) return;
    __region *longest = this;
    for (__region *each = top; each; each = each->outer) if (each->turns > longest->turns) longest = each;
    __say('l', longest->id, longest->turns);
    if (steps >= ELECTION_MOST_STEPS) quit(0);
  }
};
__region *__region::top;
static int __take(count bytes) {
  int id = __region::top ? __region::top->id : 0, most = 0;
  held[id] += bytes, total += bytes;
  if (total < next_total) return id;
  for (int each = 0; each <= ELECTION_REGIONS; each++) if (held[each] > held[most]) most = each;
  __say('h', most, held[most] >> 20), __say('t', 0, total >> 20);
  next_total = total + total / 16;
  return id;
}
}
void *operator new(__SIZE_TYPE__ bytes) {
  int id = ::__election::__take(bytes + 16);
  ::__election::count *block = (::__election::count *)__builtin_malloc(bytes + 16);
  if (!block) ::__election::quit(1);
  return block[0] = bytes + 16, block[1] = id, block + 2;
}
// The library's own nothrow new would not come here, though its blocks go to our delete.
namespace std { struct nothrow_t; }
void *operator new(__SIZE_TYPE__ bytes, const std::nothrow_t &) noexcept { return operator new(bytes); }
void *operator new[](__SIZE_TYPE__ bytes, const std::nothrow_t &) noexcept { return operator new(bytes); }
void operator delete(void *memory) noexcept {
  if (!memory) return;
  ::__election::count *block = (::__election::count *)memory - 2;
  ::__election::held[block[1]] -= *block, ::__election::total -= *block;
  __builtin_free(block);
}
#define ELECTION_REGION ::__election::__region
