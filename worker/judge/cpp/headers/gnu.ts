// GNU's extensions, as far as templates name them. What has a body works; the rest is only declared.
import { including } from "./standard.ts";

const OWN = "election/gnu.h";

const TEXT = `#pragma once
${including("functional iterator map set type_traits unordered_map unordered_set")}
#pragma push_macro("int")
#undef int
namespace __gnu_pbds {
struct null_type {};
struct rb_tree_tag {};
struct splay_tree_tag {};
struct ov_tree_tag {};
struct pat_trie_tag {};
struct pairing_heap_tag {};
struct binary_heap_tag {};
struct binomial_heap_tag {};
struct rc_binomial_heap_tag {};
struct thin_heap_tag {};
template <class, class, class, class> struct null_node_update {};
template <class, class, class, class> struct tree_order_statistics_node_update {};
template <class, class, class, class> struct trie_prefix_search_node_update {};
template <class...> struct trie_string_access_traits {};

// Ranks take linear time, which 500 states allow.
template <class Key, class Value, class Less = std::less<Key>, class Tag = rb_tree_tag,
          template <class, class, class, class> class Update = null_node_update>
struct tree : std::conditional<std::is_same<Value, null_type>::value, std::set<Key, Less>, std::map<Key, Value, Less>>::type {
  auto find_by_order(std::size_t rank) { return rank < this->size() ? std::next(this->begin(), rank) : this->end(); }
  std::size_t order_of_key(const Key &key) const { return std::distance(this->begin(), this->lower_bound(key)); }
};
template <class Key, class Value, class Hash = std::hash<Key>, class Equal = std::equal_to<Key>>
struct gp_hash_table : std::conditional<std::is_same<Value, null_type>::value, std::unordered_set<Key, Hash, Equal>,
                                        std::unordered_map<Key, Value, Hash, Equal>>::type {};
template <class Key, class Value, class Hash = std::hash<Key>, class Equal = std::equal_to<Key>>
struct cc_hash_table : gp_hash_table<Key, Value, Hash, Equal> {};
template <class Key, class Value, class Traits = void, class Tag = pat_trie_tag,
          template <class, class, class, class> class Update = null_node_update>
struct trie;
}
namespace __gnu_cxx {
template <class T> struct rope;
typedef rope<char> crope;
}
#pragma pop_macro("int")
`;

const HEAP = `#pragma once
#include <${OWN}>
namespace __gnu_pbds {
template <class T, class Less = std::less<T>, class Tag = pairing_heap_tag> struct priority_queue;
}
`;

const EXTENSIONS = including(`bits/stdc++.h ext/pb_ds/assoc_container.hpp ext/pb_ds/tree_policy.hpp
  ext/pb_ds/hash_policy.hpp ext/pb_ds/trie_policy.hpp ext/pb_ds/priority_queue.hpp ext/rope`);

const PLAIN = `pb_ds/assoc_container.hpp pb_ds/tree_policy.hpp pb_ds/hash_policy.hpp
  pb_ds/trie_policy.hpp pb_ds/list_update_policy.hpp pb_ds/tag_and_trait.hpp pb_ds/exception.hpp
  pb_ds/detail/standard_policies.hpp rope numeric algorithm functional`.split(/\s+/);

export const GNU_HEADERS: Record<string, string> = {
  [OWN]: TEXT,
  ...Object.fromEntries(PLAIN.map((name) => [`ext/${name}`, including(OWN)])),
  "ext/pb_ds/priority_queue.hpp": HEAP,
  "bits/extc++.h": EXTENSIONS,
  "election/extensions.h": EXTENSIONS,
  "bits/stdtr1c++.h": including("bits/stdc++.h"),
  "tr1/unordered_map": `${including("unordered_map")}namespace std { namespace tr1 { using std::unordered_map; } }\n`,
  "tr2/dynamic_bitset":
    "namespace std { namespace tr2 { template <class...> struct dynamic_bitset; } }\n",
};
