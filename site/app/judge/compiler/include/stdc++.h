// Stands in for GCC's <bits/stdc++.h>.
#pragma once
#include <bits/common.h>

// These take seconds to compile, so they are left out unless the program seems to use them.
#ifdef USES_RARE_HEADERS
#include <any>
#include <atomic>
#include <cfenv>
#include <charconv>
#include <chrono>
#include <codecvt>
#include <complex>
#include <csignal>
#include <cwchar>
#include <cwctype>
#include <format>
#include <forward_list>
#include <fstream>
#include <locale>
#include <random>
#include <ranges>
#include <regex>
#include <valarray>
#include <variant>
#endif

// GCC's library has these two, and libc++ has other meanings for their names.
namespace std {
template <class T> constexpr T __gnu_gcd(T a, T b) { return b == 0 ? a : __gnu_gcd<T>(b, a % b); }
template <class T> constexpr int __gnu_lg(T n) { return 63 - __builtin_clzll(n); }
}
#define __gcd __gnu_gcd
#define __lg __gnu_lg
