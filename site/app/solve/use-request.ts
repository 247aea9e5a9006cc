import { useMemo, useRef, useState } from "preact/hooks";
import type { ApiError } from "./api.ts";

export interface LatestRequest {
  isLoading?: boolean;
  failure?: ApiError;
  run: <T>(send: () => Promise<T>, onReply: (reply: T) => void) => void;
  cancel: () => void;
}

/** Follows the newest request alone: the reply to one that was overtaken or cancelled is dropped. */
export function useRequest(): LatestRequest {
  const [status, setStatus] = useState<Pick<LatestRequest, "isLoading" | "failure">>();
  const newest = useRef(0);

  const actions = useMemo(() => {
    const run: LatestRequest["run"] = (send, onReply) => {
      const own = ++newest.current;
      setStatus({ isLoading: true });
      send().then(
        (reply) => {
          if (own !== newest.current) return;
          setStatus(undefined);
          onReply(reply);
        },
        (failure: ApiError) => {
          if (own === newest.current) setStatus({ failure });
        },
      );
    };
    const cancel = (): void => {
      newest.current++;
      setStatus(undefined);
    };
    return { run, cancel };
  }, []);
  return { ...status, ...actions };
}
