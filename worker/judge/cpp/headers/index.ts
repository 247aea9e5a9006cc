// Headers of our own, for what GCC on a contest's machine has and this compiler may lack.
import { ATCODER_HEADERS } from "./atcoder.ts";
import { GNU_HEADERS } from "./gnu.ts";
import { LIBCXX_HEADER, UNSYNC_HEADER } from "./libcxx.ts";
import { STANDARD_HEADERS } from "./standard.ts";

export { ALL_HEADERS, COMMON_HEADER, RARE_NAMES } from "./standard.ts";

/** Read ahead of every program. Under GCC's own library it includes nothing. */
export const PRELUDE = "election/prelude.h";

/** Read ahead of a program that mixes C's streams with C++'s. */
export const UNSYNC = "election/unsync.h";
/** Read ahead of a program that uses `long double`. The 113 bits of Arm and WebAssembly are slow. */
export const LONG_DOUBLE = "election/long-double.h";

/** It is read again after a precompiled header, in which GCC does not keep its pragmas. */
const PRELUDE_TEXT = `#ifdef __clang__
#pragma clang diagnostic ignored "-Wunknown-warning-option"
#pragma clang diagnostic ignored "-Wregister"
#pragma clang diagnostic ignored "-Wc++11-narrowing"
#pragma clang diagnostic ignored "-Wreserved-user-defined-literal"
#pragma clang diagnostic ignored "-Wvla"
#pragma clang diagnostic ignored "-Wparentheses"
#pragma clang diagnostic ignored "-Winvalid-constexpr"
#pragma clang diagnostic ignored "-Winvalid-specialization"
#if defined(__cplusplus) && __has_include(<__config>)
#include <election/libcxx.h>
#endif
#elif __GNUC__ >= 7 && defined(__cplusplus)
#pragma GCC diagnostic ignored "-Wregister"
#endif

#ifdef _WIN32
#undef __USE_MINGW_ANSI_STDIO
#define __USE_MINGW_ANSI_STDIO 1
#define getchar_unlocked getchar
#define putchar_unlocked putchar
#define getc_unlocked getc
#endif
#if defined(_WIN32) || defined(__APPLE__)
#define fread_unlocked fread
#define fwrite_unlocked fwrite
#endif
`;

export const HEADERS: Record<string, string> = {
  [PRELUDE]: PRELUDE_TEXT,
  "election/libcxx.h": LIBCXX_HEADER,
  [UNSYNC]: UNSYNC_HEADER,
  [LONG_DOUBLE]: "#if __LDBL_MANT_DIG__ > 64\n#warning long double is done in software\n#endif\n",
  ...STANDARD_HEADERS,
  ...GNU_HEADERS,
  ...ATCODER_HEADERS,
};
