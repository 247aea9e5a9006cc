// Asks a real GCC which standard names each header brings along.
import { execFileSync, spawnSync } from "node:child_process";

/** The names that programs forget a header for. A class is given as a type that must be complete. */
const HOMES = {
  algorithm:
    "sort stable_sort partial_sort nth_element reverse rotate unique min max minmax clamp fill fill_n copy count count_if find find_if min_element max_element next_permutation prev_permutation lower_bound upper_bound binary_search make_heap push_heap pop_heap for_each transform all_of any_of shuffle is_sorted inplace_merge",
  array: "array<int,1>",
  bitset: "bitset<1>",
  cassert: "assert",
  cctype: "isdigit isspace",
  cfloat: "DBL_MAX LDBL_MAX FLT_MAX",
  climits: "INT_MAX INT_MIN LONG_MAX LLONG_MAX LLONG_MIN",
  cmath: "fmin fmax fabs sqrt pow floor ceil round log isnan isinf INFINITY HUGE_VAL",
  cstdint: "int64_t uint64_t uint32_t INT32_MAX INT64_MAX",
  cstdio: "printf scanf fprintf getchar putchar puts freopen fread",
  cstdlib: "malloc calloc qsort exit rand atoi",
  cstring: "memset memcpy strlen",
  ctime: "clock",
  deque: "deque<int>",
  functional: "function<void()> greater<int>",
  iomanip: "setprecision setw",
  ios: "fixed",
  iostream: "cin cout cerr",
  limits: "numeric_limits<int>",
  list: "list<int>",
  map: "map<int,int> multimap<int,int>",
  numeric: "accumulate iota partial_sum reduce",
  ostream: "endl",
  queue: "priority_queue<int> queue<int>",
  random: "mt19937",
  set: "set<int> multiset<int>",
  sstream: "stringstream istringstream",
  stack: "stack<int>",
  string: "string to_string",
  tuple: "tuple<int> tie make_tuple",
  unordered_map: "unordered_map<int,int>",
  unordered_set: "unordered_set<int>",
  utility: "pair<int,int> make_pair swap",
  vector: "vector<int>",
};

export const ASKED = [
  ...Object.keys(HOMES),
  ..."chrono complex fstream istream iterator memory type_traits".split(" "),
  ..."assert.h ctype.h float.h limits.h math.h stdint.h stdio.h stdlib.h string.h time.h".split(
    " ",
  ),
];

export const NAMES = Object.entries(HOMES).flatMap(([home, names]) =>
  names.split(" ").map((use) => ({ home, use, name: use.split("<")[0] })),
);

export const versionOf = (compiler) =>
  Number.parseInt(execFileSync(compiler, ["-dumpversion"]), 10);

/** The names that a program with these headers and `using namespace std` can use. */
export function namesWith(compiler, headers) {
  const probes = NAMES.flatMap(({ name, use }, index) => {
    const isClass = use !== name || /stream$|^string$/.test(name);
    const line = (turn) => `#line ${2 * index + turn + 1} "probe"`;
    return [
      `#ifndef ${name}`,
      ...["std::", "::"].flatMap((scope, turn) => [
        line(turn),
        isClass
          ? `static_assert(sizeof(${scope}${use}), "");`
          : `namespace p${index}_${turn} { using ${scope}${name}; }`,
      ]),
      "#endif",
    ];
  });
  const input = [...headers.map((name) => `#include <${name}>`), "namespace std {}", ...probes];
  // Contests give an older GCC no C++20, whose early headers brought far more.
  const standard = versionOf(compiler) < 11 ? "-std=gnu++17" : "-std=gnu++20";
  const { stderr, error } = spawnSync(compiler, [standard, "-fsyntax-only", "-xc++", "-"], {
    input: input.join("\n"),
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C" },
    maxBuffer: 2 ** 26,
  });
  if (error) throw error;
  const isRefused = (line) => new RegExp(`^probe:${line}:(?:\\d+:)? error`, "m").test(stderr);
  return NAMES.filter((_, index) => !isRefused(2 * index + 1) || !isRefused(2 * index + 2)).map(
    ({ name }) => name,
  );
}
