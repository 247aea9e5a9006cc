// A browser that translates a page swaps its text nodes for others. Preact would go on writing to
// the old ones, and leave an earlier number on show. So each drawing is done on Preact's own
// nodes, and the translation is then put back wherever nothing has changed.

/** An element's children, with the words of those that are text. */
type Content = [node: ChildNode, text: string | null][];

function contentOf(parent: Node): Content {
  return [...parent.childNodes].map((node) => [node, node.nodeValue]);
}

/** Moves no more than it must, as an element that moves loses the focus. */
function setContent(parent: Node, content: Content): void {
  const wanted = new Set(content.map(([node]) => node));
  for (const node of [...parent.childNodes]) if (!wanted.has(node)) node.remove();
  for (const [index, [node, text]] of content.entries()) {
    if (node.nodeValue !== text) node.nodeValue = text;
    const present = parent.childNodes[index] ?? null;
    if (present !== node) parent.insertBefore(node, present);
  }
}

function parentIn({ type, target }: MutationRecord): Node | null {
  return type === "characterData" ? target.parentNode : target;
}

/** Gives the way to draw within `root`, whatever a translator has done there. */
export function besideTranslator(root: Element): (draw: () => void) => void {
  const drawn = new WeakMap<Node, Content>();
  const translated = new Set<Node>();
  const noteOthers = (records: MutationRecord[]): void => {
    for (const parent of records.map(parentIn))
      if (parent && drawn.get(parent)?.some(([, text]) => text !== null)) translated.add(parent);
  };
  const observer = new MutationObserver(noteOthers);
  observer.observe(root, { subtree: true, childList: true, characterData: true });

  const noteDrawn = (parent: Node): void => {
    drawn.set(parent, contentOf(parent));
    translated.delete(parent);
    for (const child of parent.childNodes)
      if (child instanceof Element && !drawn.has(child)) noteDrawn(child);
  };

  return (draw) => {
    noteOthers(observer.takeRecords());
    const translations = [...translated].map((parent) => [parent, contentOf(parent)] as const);
    for (const parent of translated) setContent(parent, drawn.get(parent) ?? []);
    observer.takeRecords();
    draw();
    for (const parent of new Set(observer.takeRecords().map(parentIn)))
      if (parent) noteDrawn(parent);
    for (const [parent, content] of translations) {
      if (translated.has(parent) && parent.isConnected) setContent(parent, content);
      else translated.delete(parent);
    }
    observer.takeRecords();
  };
}
