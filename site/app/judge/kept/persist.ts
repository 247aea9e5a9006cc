const KEY = "persist-asked-1";

/** Asks the browser not to clear the programs when it is short of room. Firefox asks the visitor in turn, so this is done once. */
export function askToPersist(): void {
  try {
    if (localStorage.getItem(KEY)) return;
    localStorage.setItem(KEY, "yes");
    navigator.storage.persist().catch(() => {});
  } catch {
    // Storage that is refused holds nothing to keep.
  }
}
