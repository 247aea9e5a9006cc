// Replaces libc++'s handler, which would end the program. A contest's judge lets it go on.
#pragma once
extern "C" __attribute__((cold)) void __election_report(const char *message);
#define _LIBCPP_ASSERTION_HANDLER(message) __election_report(message)
