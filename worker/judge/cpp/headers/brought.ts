// Written by `npm run headers`, from GCC 9, 12, 14, 16.

export const KNOWN_HEADERS =
  "algorithm array bitset cassert cctype cfloat climits cmath cstdint cstdio cstdlib cstring ctime deque functional iomanip ios iostream limits list map numeric ostream queue random set sstream stack string tuple unordered_map unordered_set utility vector chrono complex fstream istream iterator memory type_traits assert.h ctype.h float.h limits.h math.h stdint.h stdio.h stdlib.h string.h time.h";

/** Names, their own header, the headers that bring them in every version, and those that do in some. */
// biome-ignore format: one row a line
export const BROUGHT: [names: string, home: string, always: string, sometimes: string][] = [
  ["sort stable_sort partial_sort nth_element reverse rotate unique minmax clamp count count_if find_if min_element max_element next_permutation prev_permutation upper_bound binary_search for_each transform all_of any_of shuffle is_sorted inplace_merge", "algorithm", "algorithm", "functional chrono"],
  ["min max fill fill_n copy lower_bound", "algorithm", "algorithm array bitset cmath deque functional iomanip ios iostream list map ostream queue random set sstream stack string unordered_map unordered_set vector complex fstream istream iterator memory math.h", "tuple chrono"],
  ["find", "algorithm", "algorithm iomanip ios iostream ostream sstream complex fstream istream iterator", "functional chrono memory"],
  ["make_heap push_heap pop_heap", "algorithm", "algorithm queue", "functional chrono"],
  ["array", "array", "array functional", "algorithm iomanip map tuple unordered_map unordered_set chrono memory"],
  ["bitset", "bitset", "bitset", ""],
  ["assert", "cassert", "cassert assert.h", ""],
  ["isdigit isspace", "cctype", "bitset cctype iomanip ios iostream ostream random sstream string complex fstream istream iterator memory ctype.h", "algorithm array functional map set tuple unordered_map unordered_set chrono"],
  ["DBL_MAX LDBL_MAX FLT_MAX", "cfloat", "cfloat float.h", ""],
  ["INT_MAX INT_MIN LONG_MAX LLONG_MAX LLONG_MIN", "climits", "climits limits.h", "memory"],
  ["fmin fmax fabs sqrt pow floor ceil round log isnan isinf INFINITY HUGE_VAL", "cmath", "cmath random complex math.h", ""],
  ["int64_t", "cstdint", "algorithm bitset cmath cstdint cstdlib iomanip ios iostream ostream random sstream string chrono complex fstream istream iterator memory math.h stdint.h stdlib.h", "array functional map set tuple unordered_map unordered_set"],
  ["uint64_t uint32_t INT32_MAX INT64_MAX", "cstdint", "cstdint random chrono stdint.h", "algorithm array bitset functional iomanip ios iostream map ostream set sstream string tuple unordered_map unordered_set complex fstream istream iterator memory"],
  ["printf scanf fprintf getchar putchar puts freopen fread", "cstdio", "bitset cstdio iomanip ios iostream ostream random sstream string complex fstream istream iterator memory stdio.h", "algorithm array functional map set tuple unordered_map unordered_set chrono"],
  ["malloc calloc qsort exit rand atoi", "cstdlib", "algorithm bitset cmath cstdlib iomanip ios iostream ostream random sstream string complex fstream istream iterator memory math.h stdlib.h", "array functional map set tuple unordered_map unordered_set chrono"],
  ["memset memcpy strlen", "cstring", "cstring string.h", ""],
  ["clock", "ctime", "ctime iomanip ios iostream ostream sstream chrono complex fstream istream iterator memory time.h", "algorithm array bitset functional map random set string tuple unordered_map unordered_set"],
  ["deque", "deque", "deque queue stack", ""],
  ["function", "functional", "functional", "algorithm"],
  ["greater", "functional", "bitset functional iomanip ios iostream map numeric ostream queue random set sstream string unordered_map unordered_set complex fstream istream iterator memory", "algorithm array cmath deque list stack tuple vector chrono math.h"],
  ["setprecision setw", "iomanip", "iomanip", "chrono"],
  ["fixed", "ios", "iomanip ios iostream ostream sstream complex fstream istream iterator", "random chrono memory"],
  ["cin cout cerr", "iostream", "iostream", ""],
  ["numeric_limits", "limits", "cmath limits random chrono complex math.h", "algorithm array bitset deque functional iomanip ios iostream list map numeric ostream queue set sstream stack string tuple unordered_map unordered_set vector fstream istream iterator memory"],
  ["list", "list", "list", ""],
  ["map multimap", "map", "map", ""],
  ["accumulate iota partial_sum reduce", "numeric", "numeric random", ""],
  ["endl", "ostream", "iomanip iostream ostream sstream complex fstream istream", "chrono iterator memory"],
  ["priority_queue queue", "queue", "queue", ""],
  ["mt19937", "random", "random", ""],
  ["set multiset", "set", "set", ""],
  ["stringstream istringstream", "sstream", "iomanip sstream complex", "chrono"],
  ["stack", "stack", "stack", ""],
  ["string to_string", "string", "bitset iomanip ios iostream ostream random sstream string complex fstream istream iterator memory", "algorithm array functional map set tuple unordered_map unordered_set chrono"],
  ["tuple tie make_tuple", "tuple", "functional map tuple unordered_map unordered_set memory", "algorithm bitset deque iomanip ios iostream list ostream queue random set sstream stack string vector chrono complex fstream istream iterator"],
  ["unordered_map", "unordered_map", "functional unordered_map", "algorithm"],
  ["unordered_set", "unordered_set", "unordered_set", ""],
  ["pair make_pair", "utility", "algorithm array bitset cmath deque functional iomanip ios iostream list map ostream queue random set sstream stack string tuple unordered_map unordered_set utility vector complex fstream istream iterator memory math.h", "chrono"],
  ["swap", "utility", "algorithm array bitset cmath deque functional iomanip ios iostream list map numeric ostream queue random set sstream stack string tuple unordered_map unordered_set utility vector chrono complex fstream istream iterator memory type_traits math.h", ""],
  ["vector", "vector", "functional queue random vector", "algorithm chrono"],
];
