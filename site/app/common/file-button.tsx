import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { decode } from "../../../worker/core/campaign/reader/decode.ts";
import { useLatest } from "./use-latest.ts";

/** As much as the API takes, and far more than any campaign needs. */
const MAX_KIBIBYTES = 128;

interface FileButtonProps {
  onOpen: (text: string) => void;
  onRefuse: (message: string) => void;
}

/** Opens a file that is picked, or dropped anywhere on the page. */
export function FileButton({ onOpen, onRefuse }: FileButtonProps): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);

  const open = useLatest((files: FileList | null | undefined) => {
    const [file, another] = files ?? [];
    if (another) onRefuse("Drop one file at a time.");
    else if (file?.size > MAX_KIBIBYTES * 1024)
      onRefuse(`${file.name} is over the limit of ${MAX_KIBIBYTES} KiB.`);
    else {
      file?.arrayBuffer().then(
        (bytes) => onOpen(decode(bytes)),
        () => onRefuse(`${file.name} could not be read.`),
      );
    }
  });

  useEffect(() => {
    const events = ["dragover", "dragleave", "drop"] as const;
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", event.type === "dragover");
      if (event.type === "drop") open(event.dataTransfer.files);
    };
    for (const name of events) addEventListener(name, onDrag);
    return () => {
      for (const name of events) removeEventListener(name, onDrag);
    };
  }, [open]);

  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        Open a file
      </button>
      <input
        type="file"
        hidden
        ref={picker}
        onChange={({ currentTarget }) => {
          open(currentTarget.files);
          // Or the same file, once edited, could not be picked again.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
