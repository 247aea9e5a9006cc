/** A contestant's library of about so many lines, none of which the task needs. */
export const libraryOf = (lines) =>
  Array.from(
    { length: lines / 10 },
    (_, index) => `template <class T> struct Heap${index} {
  vector<T> items;
  void add(T item) { items.push_back(item); push_heap(items.begin(), items.end()); }
  T take() { pop_heap(items.begin(), items.end()); T item = items.back(); items.pop_back(); return item; }
};
long long cross${index}(long long ax, long long ay, long long bx, long long by) {
  long long area = 0;
  for (int side = 0; side < 2; side++) area += side ? -ay * bx : ax * by;
  return area;
}`,
  ).join("\n");
