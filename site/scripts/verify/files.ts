import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { hashOf } from "../output.ts";
import { demand, type Reply, type Visitor } from "./visitor.ts";

const PAGES = ["/", "/ja/", "/zh/"].flatMap((root) => [root, `${root}judge`, `${root}learn`]);
const PAGE_HEADERS = {
  "Content-Type": "text/html",
  "Content-Security-Policy": "script-src 'self'",
  "Cross-Origin-Embedder-Policy": "require-corp",
  "Cross-Origin-Opener-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};
const KEPT = { "Cache-Control": "immutable" };
const WORKER_HEADERS = {
  ...KEPT,
  "Content-Type": "javascript",
  "Cross-Origin-Embedder-Policy": "require-corp",
};
const PAGE_FILE = /(?<=(?:src|href)=")\/[\w/-]+\.(?:js|css)(?=")/g;
/** A file that is named by the hash of its content. */
const HASHED_FILE = /\/(?:workers|compiler)\/[\w.-]+-[\da-f]{16}\.\w+/g;
const REDEPLOY = "Run `npm run deploy` again.";

async function fetchFile(
  { send }: Visitor,
  path: string,
  headers: Record<string, string>,
): Promise<Reply> {
  const reply = await send(path);
  demand(
    reply.status === 200,
    `${path} gave status ${reply.status}`,
    `The upload is incomplete. ${REDEPLOY}`,
  );
  for (const [name, part] of Object.entries(headers)) {
    demand(
      reply.headers.get(name)?.includes(part),
      `${path} lacks the header ${name}, with ${part}`,
      `The file _headers was not published, or a proxy or a rule of the domain changes headers. ${REDEPLOY}`,
    );
  }
  return reply;
}

/** A new address can take a minute to answer. */
export async function checkAddress({ send, until, moveTo }: Visitor): Promise<string> {
  await until(
    () => send("/").catch(() => undefined),
    (reply) => reply?.status === 200,
  );
  const { status, text, url } = await send("/");
  demand(
    status === 200 && text().includes('data-page="solve"'),
    status === 200 ? "the page there is not the solver" : `/ gave status ${status}`,
    "This is not the site's address (the Worker's own has no pages), or the deploy did not finish.",
  );
  // A redirect would turn each POST into a GET, so the checks go where a visitor ends up.
  moveTo(url.origin);
  return url.origin;
}

export async function checkPages(visitor: Visitor): Promise<string> {
  const files = new Set<string>();
  for (const path of PAGES) {
    const named = (await fetchFile(visitor, path, PAGE_HEADERS)).text().match(PAGE_FILE);
    demand(named, `${path} names no script`, "Another page is served in its place.");
    for (const file of named) files.add(file);
  }
  for (const file of files) {
    const type = file.endsWith("js") ? "javascript" : "css";
    demandWhole(file, await fetchFile(visitor, file, { "Content-Type": type }));
  }
  return `${PAGES.length} pages, and ${files.size} scripts and styles`;
}

/** A script or a style is named by its content, which names the files that it loads in turn. */
export async function checkRelease({ send, until }: Visitor): Promise<string> {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  const filesOf = (html: string): string => `${html.match(PAGE_FILE)}`;
  for (const path of PAGES) {
    const built = readFileSync(`site/dist${path.replace(/\/$/, "/index")}.html`, "utf8");
    const isSame = ({ text }: Reply): boolean => filesOf(text()) === filesOf(built);
    demand(
      // A new deployment takes a moment to reach every location.
      isSame(await until(() => send(path), isSame, 0.2)),
      `${path} loads other scripts or styles than this checkout (${version}) builds`,
      `The last deploy did not go live or was rolled back, or the checkout has changed since. ${REDEPLOY}`,
    );
  }
  return version;
}

/** The live scripts name the files, so the site may be of another release than this checkout. */
export async function checkCompiler(visitor: Visitor): Promise<string> {
  const files = new Set<string>();
  const follow = ({ text }: Reply): void => {
    for (const file of text().match(HASHED_FILE) ?? []) files.add(file);
  };
  for (const page of PAGES.filter((path) => path.endsWith("judge"))) {
    const named = (await fetchFile(visitor, page, {})).text().match(PAGE_FILE) ?? [];
    for (const file of named) follow(await fetchFile(visitor, file, {}));
  }
  demand(
    files.size > 0,
    "the judge's script names no compiler",
    `Another file is served in its place. ${REDEPLOY}`,
  );

  let size = 0;
  for (const file of files) {
    const isScript = file.endsWith(".js");
    const reply = await fetchFile(visitor, file, isScript ? WORKER_HEADERS : KEPT);
    demandWhole(file, reply);
    demand(
      !isScript || allowsWebAssembly(reply.headers.get("Content-Security-Policy")),
      `${file} may not run WebAssembly: each of its content security policies needs wasm-unsafe-eval`,
      `The file _headers was not published, or a proxy or a rule of the domain adds a policy. ${REDEPLOY}`,
    );
    if (isScript) follow(reply);
    size += reply.bytes.length;
  }
  return `${files.size} files, ${Math.round(size / 1e6)} MB, each whole`;
}

function demandWhole(file: string, { bytes }: Reply): void {
  const [promised] = /(?<=-)[\da-f]{16}(?=\.)/.exec(file) ?? [];
  demand(
    !promised || promised === hashOf(file.endsWith(".bin") ? unpacked(bytes) : bytes),
    `${file} is not the file that its name promises`,
    `It was cut or changed on its way, as by a proxy or a minifier. ${REDEPLOY}`,
  );
}

/** Commas part the policies of a reply, and a browser enforces every one. */
function allowsWebAssembly(policies: string | null): boolean {
  const rules = `${policies}`.split(",").flatMap((policy) => {
    const rule = (name: string) =>
      RegExp(`(?:^|;)\\s*${name}(?:\\s[^;]*|;|$)`, "i").exec(policy)?.[0];
    return rule("script-src") ?? rule("default-src") ?? [];
  });
  return rules.length > 0 && rules.every((rule) => /'(?:wasm-)?unsafe-eval'/.test(rule));
}

function unpacked(bytes: Buffer): Buffer {
  try {
    return gunzipSync(bytes);
  } catch {
    return Buffer.alloc(0);
  }
}
