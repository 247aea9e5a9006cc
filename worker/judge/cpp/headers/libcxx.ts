/** Makes Clang's own library do what contest programs expect of GCC's. */
export const LIBCXX_HEADER = String.raw`#pragma once
#define _LIBCPP_ENABLE_CXX17_REMOVED_RANDOM_SHUFFLE
#define _LIBCPP_ENABLE_CXX17_REMOVED_BINDERS
#define _LIBCPP_ENABLE_CXX17_REMOVED_UNARY_BINARY_FUNCTION
#define _LIBCPP_ENABLE_CXX20_REMOVED_TYPE_TRAITS
#define _LIBCPP_DISABLE_DEPRECATION_WARNINGS
#include <algorithm>
#include <numeric>
#include <string>

namespace __election {
// libc++ compares values as const, which an operator< that is not const refuses.
struct any_less {
  template <class A, class B> constexpr bool operator()(A &&a, B &&b) const { return a < b; }
};

// Introsort, with the pivots and the cut-off that give GCC's order of ties, and its overrun
// when a comparison is not strict.
template <class It, class Less> constexpr void split(It low, It high, int depth, Less &less) {
  while (high - low > 16) {
    if (depth-- == 0) return std::make_heap(low, high, less), std::sort_heap(low, high, less);
    It a = low + 1, b = low + (high - low) / 2, c = high - 1;
    std::iter_swap(low, less(*a, *b) ? (less(*b, *c) ? b : less(*a, *c) ? c : a)
                                     : (less(*a, *c) ? a : less(*b, *c) ? c : b));
    It cut = low + 1;
    for (It top = high;; std::iter_swap(cut++, top)) {
      while (less(*cut, *low)) ++cut;
      do --top; while (less(*low, *top));
      if (!(cut < top)) break;
    }
    __election::split(cut, high, depth, less);
    high = cut;
  }
}

template <class It, class Less> constexpr void introsort(It low, It high, Less &less) {
  if (low == high) return;
  __election::split(low, high, 2 * (63 - __builtin_clzll(high - low)), less);
  for (It next = low + 1; next != high; ++next) {
    bool is_least = next - low < 16 && less(*next, *low);
    typename std::iterator_traits<It>::value_type held = std::move(*next);
    It hole = next;
    for (; is_least ? hole != low : less(held, *(hole - 1)); --hole) *hole = std::move(*(hole - 1));
    *hole = std::move(held);
  }
}
}

_LIBCPP_BEGIN_NAMESPACE_STD
// The attribute makes an overload win against the library's own.
#define ELECTION_PREFERRED __attribute__((enable_if(true, "")))
template <class It, class Less> constexpr void sort(It low, It high, Less less) ELECTION_PREFERRED {
  __election::introsort(low, high, less);
}
#define ELECTION_BY_LESS(Result, name) \
  template <class It> constexpr Result name(It low, It high) ELECTION_PREFERRED { \
    return std::name(low, high, __election::any_less()); \
  }
ELECTION_BY_LESS(void, sort) ELECTION_BY_LESS(bool, is_sorted)
ELECTION_BY_LESS(It, min_element) ELECTION_BY_LESS(It, max_element)
ELECTION_BY_LESS(void, make_heap) ELECTION_BY_LESS(void, sort_heap)
ELECTION_BY_LESS(void, push_heap) ELECTION_BY_LESS(void, pop_heap)
ELECTION_BY_LESS(bool, next_permutation) ELECTION_BY_LESS(bool, prev_permutation)
#define ELECTION_BY_LESS_AT(name) \
  template <class It> constexpr void name(It low, It at, It high) ELECTION_PREFERRED { \
    std::name(low, at, high, __election::any_less()); \
  }
ELECTION_BY_LESS_AT(nth_element) ELECTION_BY_LESS_AT(partial_sort)
template <class It, class T> constexpr It lower_bound(It low, It high, const T &value) ELECTION_PREFERRED {
  return std::lower_bound(low, high, value, __election::any_less());
}

// libc++ has other meanings for the names of these two.
template <class T> constexpr T __gnu_gcd(T a, T b) { return b == 0 ? a : __gnu_gcd<T>(b, a % b); }
template <class T> constexpr int __gnu_lg(T n) { return 63 - __builtin_clzll(n); }

#if _LIBCPP_VERSION >= 190000
// For basic_string<int>, which some use as a vector.
template <class T> struct char_traits {
  using char_type = T;
  using int_type = long long;
  static constexpr void assign(T &to, const T &from) { to = from; }
  static constexpr T *assign(T *to, size_t n, T value) { return std::fill_n(to, n, value), to; }
  static constexpr bool eq(T a, T b) { return a == b; }
  static constexpr bool lt(T a, T b) { return a < b; }
  static T *move(T *to, const T *from, size_t n) { return (T *)__builtin_memmove(to, from, n * sizeof(T)); }
  static T *copy(T *to, const T *from, size_t n) { return move(to, from, n); }
  static constexpr size_t length(const T *s) { size_t n = 0; while (!(s[n] == T())) n++; return n; }
  static constexpr const T *find(const T *s, size_t n, const T &value) {
    const T *at = std::find(s, s + n, value);
    return at == s + n ? nullptr : at;
  }
  static constexpr int compare(const T *a, const T *b, size_t n) {
    for (; n--; a++, b++) if (!(*a == *b)) return *a < *b ? -1 : 1;
    return 0;
  }
};
#endif
_LIBCPP_END_NAMESPACE_STD
#define __gcd __gnu_gcd
#define __lg __gnu_lg
`;

/** With synchronisation off, GCC's cin reads ahead by itself. Clang's goes on sharing with scanf. */
export const UNSYNC_HEADER = `#pragma once
#ifdef _LIBCPP_VERSION
#include <iostream>
#include <unistd.h>
namespace __election {
struct own_buffer : std::streambuf {
  char bytes[8191];
  int underflow() override {
    long count = ::read(0, bytes, sizeof bytes);
    if (count <= 0) return -1;
    setg(bytes, bytes, bytes + count);
    return (unsigned char)*bytes;
  }
};
inline bool synchronise(bool is_on = true) {
  static own_buffer buffer;
  if (!is_on) std::cin.rdbuf(&buffer);
  return is_on;
}
}
#define sync_with_stdio(...) sync_with_stdio(::__election::synchronise(__VA_ARGS__))
#endif
`;
