/** Contests' judges define this, and programs use it to switch their own freopen off. */
export const CONTEST_FLAGS = ["-O2", "-DONLINE_JUDGE"];

/**
 * The first C++ standard is tried first. Later standards add names such as `size` and `data` to
 * `std`, so a program that clashes with one is tried under the second.
 */
export const CPP_STANDARDS = ["-std=gnu++2a", "-std=gnu++14"];

export function mayBeOlderCpp(messages: string): boolean {
  return /is ambiguous|redeclared as different|redefinition of .* different kind|random_shuffle/.test(
    messages,
  );
}
