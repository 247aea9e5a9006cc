// The AtCoder Library's names, for templates that mention them. What has a body works; the rest
// is only declared.
import { including } from "./standard.ts";

const OWN = "election/atcoder.h";

const TEXT = `#pragma once
${including("algorithm array cassert numeric string type_traits utility vector")}
#pragma push_macro("int")
#undef int
namespace atcoder {
inline long long pow_mod(long long x, long long n, int m) {
  long long result = 1 % m;
  for (x = (x % m + m) % m; n > 0; n /= 2, x = x * x % m) if (n % 2) result = result * x % m;
  return result;
}
inline long long inv_mod(long long x, long long m) {
  long long a = (x % m + m) % m, b = m, u = 1, v = 0;
  while (b) { long long q = a / b; std::swap(a -= q * b, b); std::swap(u -= q * v, v); }
  return (u % m + m) % m;
}

namespace internal {
struct modint_base {};
struct static_modint_base : modint_base {};
template <class T> using is_modint = std::is_base_of<modint_base, T>;
template <class T> using is_modint_t = typename std::enable_if<is_modint<T>::value>::type;
template <class T> using is_static_modint = std::is_base_of<static_modint_base, T>;
template <class T> using is_static_modint_t = typename std::enable_if<is_static_modint<T>::value>::type;

template <class M, class Base> struct residue : Base {
  long long rest = 0;
  residue() {}
  template <class T, class = typename std::enable_if<std::is_integral<T>::value>::type>
  residue(T x) : rest(((long long)(x % (long long)M::mod()) + M::mod()) % M::mod()) {}
  static M raw(int x) { return M(x); }
  unsigned int val() const { return rest; }
  M pow(long long n) const { return M(pow_mod(rest, n, M::mod())); }
  M inv() const { return M(inv_mod(rest, M::mod())); }
  M operator+() const { return M(rest); }
  M operator-() const { return M(-rest); }
  friend M operator+(const M &a, const M &b) { return M(a.rest + b.rest); }
  friend M operator-(const M &a, const M &b) { return M(a.rest - b.rest); }
  friend M operator*(const M &a, const M &b) { return M(a.rest * b.rest); }
  friend M operator/(const M &a, const M &b) { return a * b.inv(); }
  friend bool operator==(const M &a, const M &b) { return a.rest == b.rest; }
  friend bool operator!=(const M &a, const M &b) { return a.rest != b.rest; }
  M &self() { return static_cast<M &>(*this); }
  M &operator+=(const M &b) { return self() = self() + b; }
  M &operator-=(const M &b) { return self() = self() - b; }
  M &operator*=(const M &b) { return self() = self() * b; }
  M &operator/=(const M &b) { return self() = self() / b; }
  M &operator++() { return *this += 1; }
  M &operator--() { return *this -= 1; }
  M operator++(int) { return ++*this - 1; }
  M operator--(int) { return --*this + 1; }
};
}

template <int m, typename std::enable_if<(1 <= m)>::type * = nullptr>
struct static_modint : internal::residue<static_modint<m>, internal::static_modint_base> {
  using internal::residue<static_modint<m>, internal::static_modint_base>::residue;
  static constexpr int mod() { return m; }
};
template <int id> struct dynamic_modint : internal::residue<dynamic_modint<id>, internal::modint_base> {
  using internal::residue<dynamic_modint<id>, internal::modint_base>::residue;
  static int &modulus() { static int m = 998244353; return m; }
  static int mod() { return modulus(); }
  static void set_mod(int m) { modulus() = m; }
};
using modint998244353 = static_modint<998244353>;
using modint1000000007 = static_modint<1000000007>;
using modint = dynamic_modint<-1>;

template <class T> std::vector<T> convolution(const std::vector<T> &a, const std::vector<T> &b) {
  static_assert(internal::is_modint<T>::value, "only declared: atcoder::convolution of integers");
  std::vector<T> c(a.empty() || b.empty() ? 0 : a.size() + b.size() - 1);
  for (unsigned i = 0; i < a.size(); i++) for (unsigned j = 0; j < b.size(); j++) c[i + j] += a[i] * b[j];
  return c;
}

struct dsu {
  std::vector<int> above, count;
  explicit dsu(int n = 0) : above(n), count(n, 1) { std::iota(above.begin(), above.end(), 0); }
  int leader(int a) { while (above[a] != a) a = above[a]; return a; }
  bool same(int a, int b) { return leader(a) == leader(b); }
  int size(int a) { return count[leader(a)]; }
  int merge(int a, int b) {
    a = leader(a), b = leader(b);
    if (count[a] < count[b]) std::swap(a, b);
    if (a != b) above[b] = a, count[a] += count[b];
    return a;
  }
  std::vector<std::vector<int>> groups();
};

template <class T> struct fenwick_tree {
  std::vector<T> sums;
  explicit fenwick_tree(int n = 0) : sums(n) {}
  void add(int at, T x) { for (; at < (int)sums.size(); at |= at + 1) sums[at] += x; }
  T before(int end) { T all = T(); for (; end > 0; end &= end - 1) all += sums[end - 1]; return all; }
  T sum(int from, int to) { return before(to) - before(from); }
};

template <class S, S (*op)(S, S), S (*e)()> struct segtree {
  int n;
  std::vector<S> nodes;
  explicit segtree(int size = 0) : n(size), nodes(2 * size, e()) {}
  explicit segtree(const std::vector<S> &v) : segtree((int)v.size()) { for (int i = 0; i < n; i++) set(i, v[i]); }
  void set(int at, S x) { for (nodes[at += n] = x; at /= 2;) nodes[at] = op(nodes[2 * at], nodes[2 * at + 1]); }
  S get(int at) const { return nodes[at + n]; }
  S prod(int from, int to) const {
    S left = e(), right = e();
    for (from += n, to += n; from < to; from /= 2, to /= 2) {
      if (from % 2) left = op(left, nodes[from++]);
      if (to % 2) right = op(nodes[--to], right);
    }
    return op(left, right);
  }
  S all_prod() const { return prod(0, n); }
  template <class F> int max_right(int at, F holds) const {
    for (S all = e(); at < n && holds(all = op(all, get(at)));) at++;
    return at;
  }
  template <class F> int min_left(int at, F holds) const {
    for (S all = e(); at > 0 && holds(all = op(get(at - 1), all));) at--;
    return at;
  }
};

template <class S, S (*op)(S, S), S (*e)(), class F, S (*mapping)(F, S), F (*composition)(F, F), F (*id)()>
struct lazy_segtree;
template <class Capacity> struct mf_graph;
template <class Capacity, class Cost> struct mcf_graph;
struct scc_graph;
struct two_sat;
long long floor_sum(long long, long long, long long, long long);
std::pair<long long, long long> crt(const std::vector<long long> &, const std::vector<long long> &);
std::vector<long long> convolution_ll(const std::vector<long long> &, const std::vector<long long> &);
template <class Text> std::vector<int> suffix_array(const Text &);
template <class Text> std::vector<int> lcp_array(const Text &, const std::vector<int> &);
template <class Text> std::vector<int> z_algorithm(const Text &);
}
#pragma pop_macro("int")
`;

const NAMES = `all convolution dsu fenwicktree lazysegtree math maxflow mincostflow modint scc
  segtree string twosat`.split(/\s+/);

export const ATCODER_HEADERS: Record<string, string> = Object.fromEntries([
  [OWN, TEXT],
  ...NAMES.flatMap((name) => [name, `${name}.hpp`]).map((name) => [
    `atcoder/${name}`,
    including(OWN),
  ]),
]);
