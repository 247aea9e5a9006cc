import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { binaryFormatOf } from "../../../worker/core/campaign/reader/binary.ts";
import { decode } from "../../../worker/core/campaign/reader/decode.ts";
import { commonWords } from "../languages/current.ts";
import { useLatest } from "./use-latest.ts";

interface FileButtonProps {
  maxKibibytes: number;
  onOpen: (text: string, bytes: Uint8Array) => unknown;
  onRefuse: (message: string) => void;
}

export function openFile(
  files: FileList | null | undefined,
  { maxKibibytes, onOpen, onRefuse }: FileButtonProps,
): void {
  const [file, another] = files ?? [];
  if (another) onRefuse(commonWords.oneFile);
  else if (file?.size > maxKibibytes * 1024)
    onRefuse(commonWords.fileTooLarge(file.name, maxKibibytes));
  else {
    file
      ?.arrayBuffer()
      .then((bytes) => {
        const format = binaryFormatOf(bytes);
        if (format) return onRefuse(commonWords.notText(file.name, format));
        return onOpen(decode(bytes), new Uint8Array(bytes));
      })
      .catch(() => onRefuse(commonWords.unreadable(file.name)));
  }
}

/** Opens a file that is picked, or dropped anywhere on the page but on a part that takes it itself. */
export function FileButton(props: FileButtonProps): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);

  const open = useLatest((files: FileList | null | undefined) => openFile(files, props));

  useEffect(() => {
    document.body.dataset.dropHere = commonWords.dropHere;
    const events = ["dragover", "dragleave", "drop"] as const;
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", event.type === "dragover");
      if (event.type === "drop" && !(event.target as Element).closest?.("[data-takes-files]"))
        open(event.dataTransfer.files);
    };
    for (const name of events) addEventListener(name, onDrag);
    return () => {
      for (const name of events) removeEventListener(name, onDrag);
    };
  }, [open]);

  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        {commonWords.openFile}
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
