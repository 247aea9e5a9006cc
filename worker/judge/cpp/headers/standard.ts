export const including = (names: string): string =>
  names
    .split(/\s+/)
    .map((name) => `#include <${name}>\n`)
    .join("");

export const ALL_HEADERS = "bits/stdc++.h";

/** The standard headers that contest programs use most. */
export const COMMON_HEADER = "election/common.h";

/** The other headers take seconds to compile, so they are left out unless one of these is seen. */
export const RARE_NAMES =
  /chrono|complex|forward_list|fstream|mt19937|minstd|random_device|_engine|_distribution|ranges|views|valarray|variant|\bany\b|atomic|fesetround|_chars|\bsignal|wchar|format|locale|regex|\bprint(?:ln)? *\( *"|flat_|mdspan|expected *<|generator *</;

const ifPresent = (names: string): string =>
  names
    .split(/\s+/)
    .map((name) => `#if __has_include(<${name}>)\n#include <${name}>\n#endif\n`)
    .join("");

export const STANDARD_HEADERS: Record<string, string> = {
  [COMMON_HEADER]: `#pragma once
${including(`algorithm array bitset cassert cctype cfloat cinttypes climits cmath cstdarg cstddef
  cstdint cstdio cstdlib cstring ctime deque functional iomanip iostream iterator limits list map
  memory numeric queue set sstream stack stdexcept string tuple type_traits unordered_map
  unordered_set utility vector`)}
${ifPresent("bit numbers optional span string_view sys/types.h unistd.h")}`,

  // It may be read twice: once as it was precompiled, and once for the rare headers.
  [ALL_HEADERS]: `#include <${COMMON_HEADER}>
#include <cassert>
#ifdef ELECTION_RARE_HEADERS
${ifPresent(`any atomic cfenv charconv chrono codecvt complex csignal cwchar cwctype expected
  flat_map flat_set format forward_list fstream generator locale mdspan print random ranges regex valarray variant`)}#endif
`,
  "malloc.h": "#include <stdlib.h>\n",
};
