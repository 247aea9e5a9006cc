/**
 * Runs in a page, and does to it what Chrome's translator does: neighbouring text nodes are joined,
 * and each is replaced by `<font>` elements. The words stay, so that a test can read them.
 */
export function translate() {
  document.body.normalize();
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes) {
    if (!node.data.trim() || node.parentElement.closest("font, textarea, option, svg")) continue;
    const outer = document.createElement("font");
    outer.appendChild(document.createElement("font")).append(node.data);
    node.replaceWith(outer);
  }
}
