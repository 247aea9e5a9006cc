// Calls into a Web Worker, one at a time, as if they were functions.

type Message<Reply, News> = { reply: Reply } | { news: News } | { error: string };

export interface Channel<Request, Reply, News> {
  /** On the signal, or on any failure, the worker is ended. The next call starts another. */
  call: (request: Request, signal: AbortSignal, onNews?: (news: News) => void) => Promise<Reply>;
  close: () => void;
}

export function channelTo<Request, Reply, News = never>(
  url: string,
): Channel<Request, Reply, News> {
  let worker: Worker | undefined;
  const close = (): void => {
    worker?.terminate();
    worker = undefined;
  };
  const call: Channel<Request, Reply, News>["call"] = (request, signal, onNews) => {
    const settled = new AbortController();
    return new Promise<Reply>((resolve, reject) => {
      signal.throwIfAborted();
      const fail = (reason: unknown): void => {
        close();
        reject(reason);
      };
      signal.addEventListener("abort", () => fail(signal.reason), { signal: settled.signal });
      worker ??= new Worker(url, { type: "module" });
      // A script that did not load gives an event with no message.
      worker.onerror = ({ message }) => fail(new Error(message ?? DOWNLOAD_FAILED));
      worker.onmessage = ({ data }: MessageEvent<Message<Reply, News>>) => {
        if ("news" in data) onNews?.(data.news);
        else if ("reply" in data) resolve(data.reply);
        else fail(new Error(data.error));
      };
      worker.postMessage(request);
    }).finally(() => settled.abort());
  };
  return { call, close };
}

/** The message of an error that another try may mend. */
export const DOWNLOAD_FAILED = "download failed";

/** The worker's end of a channel. */
export function serve<Request, Reply, News = never>(
  answer: (request: Request, tell: (news: News) => void) => Reply | Promise<Reply>,
): void {
  const send = (message: Message<Reply, News>): void => postMessage(message);
  addEventListener("message", async ({ data }: MessageEvent<Request>) => {
    try {
      send({ reply: await answer(data, (news) => send({ news })) });
    } catch (error) {
      send({ error: error instanceof Error ? error.message : `${error}` });
    }
  });
}
