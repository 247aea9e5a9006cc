// Calls into a Web Worker, as if they were functions.

type Answer<Reply, News> = { reply: Reply } | { news: News } | { error: string };
/** A message with no request cancels the call. */
type Question<Request> = { id: number; request?: Request };

export interface Channel<Request, Reply, News> {
  /** On the signal the call rejects at once, and the worker is asked to drop it. */
  call: (request: Request, signal?: AbortSignal, onNews?: (news: News) => void) => Promise<Reply>;
  /** Ends the worker, and fails its calls. The next call starts another. */
  close: (reason?: unknown) => void;
}

/** Starts the message of an error that another try may mend. The file's address follows. */
export const DOWNLOAD_FAILED = "download failed: ";
/** A download that brings nothing for this long is taken to be cut. */
export const STALL_MS = 30_000;

export function channelTo<Request, Reply, News = never>(
  url: string,
): Channel<Request, Reply, News> {
  const open = new Map<
    number,
    { hear: (answer: Answer<Reply, News>) => void; fail: (reason: unknown) => void }
  >();
  let worker: Worker | undefined;
  let count = 0;
  let stall: ReturnType<typeof setTimeout> | undefined;
  const close = (reason: unknown = new Error("closed")): void => {
    clearTimeout(stall);
    worker?.terminate();
    worker = undefined;
    for (const { fail } of open.values()) fail(reason);
  };
  const start = (): Worker => {
    const started = new Worker(url, { type: "module" });
    started.onerror = (event) => {
      event.preventDefault();
      // A script that did not load gives an event with no message.
      close(new Error(event.message ?? DOWNLOAD_FAILED + url));
    };
    stall = setTimeout(() => close(new Error(DOWNLOAD_FAILED + url)), STALL_MS);
    started.onmessage = ({ data }) => {
      clearTimeout(stall);
      open.get(data.id)?.hear(data);
    };
    return started;
  };

  const call: Channel<Request, Reply, News>["call"] = (request, signal, onNews) => {
    const id = ++count;
    const settled = new AbortController();
    return new Promise<Reply>((resolve, fail) => {
      signal?.throwIfAborted();
      const cancel = (): void => {
        worker?.postMessage({ id } satisfies Question<Request>);
        fail(signal?.reason);
      };
      signal?.addEventListener("abort", cancel, { signal: settled.signal });
      const hear = (answer: Answer<Reply, News>): void => {
        if ("news" in answer) onNews?.(answer.news);
        else if ("reply" in answer) resolve(answer.reply);
        else fail(new Error(answer.error));
      };
      open.set(id, { hear, fail });
      worker ??= start();
      worker.postMessage({ id, request } satisfies Question<Request>);
    }).finally(() => {
      open.delete(id);
      settled.abort();
    });
  };
  return { call, close };
}

/** The worker's end of a channel. */
export function serve<Request, Reply, News = never>(
  answer: (
    request: Request,
    tell: (news: News) => void,
    signal: AbortSignal,
  ) => Reply | Promise<Reply>,
): void {
  const running = new Map<number, AbortController>();
  // This answers no call: it shows that the script has loaded.
  postMessage({ id: 0 });
  addEventListener(
    "message",
    async ({ data: { id, request } }: MessageEvent<Question<Request>>) => {
      if (request === undefined) return running.get(id)?.abort();
      const send = (message: Answer<Reply, News>): void => postMessage({ id, ...message });
      const stop = new AbortController();
      running.set(id, stop);
      try {
        send({ reply: await answer(request, (news) => send({ news }), stop.signal) });
      } catch (error) {
        send({ error: error instanceof Error ? error.message : `${error}` });
      } finally {
        running.delete(id);
      }
    },
  );
}
