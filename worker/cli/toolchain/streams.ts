import { closeSync, fstatSync, ftruncateSync, openSync, readSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { MAX_OUTPUT_BYTES } from "../../judge/host.ts";
import { IS_WINDOWS } from "./group.ts";
import { onDisk, writeScratch } from "./scratch.ts";

/** Of standard error, so much is kept from each end: a sanitizer may speak at either. */
const KEPT_ERROR_BYTES = 32 * 1024;
const MAX_ERROR_FILE_BYTES = 16 * 2 ** 20;

export interface Streams {
  descriptors: number[];
  /** Whether the output is over its limit. Also keeps standard error from filling the disk. */
  isFlooded: () => boolean;
  /** What the streams take on the disk. */
  bytes: () => number;
  close: () => { output: Uint8Array; errors: string };
}

const streamFilesIn = (folder: string): string[] =>
  ["input", "output", "errors"].map((name) => join(folder, name));

/**
 * The three standard streams, as files. Node's pipes are sockets, which cannot be opened by
 * their /dev names, sought or mapped.
 */
export function openStreams(folder: string, input: string): Streams {
  const paths = streamFilesIn(folder);
  writeScratch(paths[0], input);
  // A program built by Cygwin or MSYS2 cannot write through a handle that only appends.
  const modes = ["r", IS_WINDOWS ? "w+" : "a+", "a+"];
  const descriptors = onDisk(() => paths.map((path, index) => openSync(path, modes[index])));
  const [, output, errors] = descriptors;
  let dropped = "";

  return {
    descriptors,
    isFlooded: () => {
      if (fstatSync(errors).size > MAX_ERROR_FILE_BYTES) {
        dropped ||= read(errors, 0, KEPT_ERROR_BYTES).toString();
        // By its path: Windows does not let a file be cut through a handle that appends.
        if (IS_WINDOWS) truncateSync(paths[2]);
        else ftruncateSync(errors);
      }
      return fstatSync(output).size > MAX_OUTPUT_BYTES;
    },
    bytes: () => descriptors.reduce((sum, descriptor) => sum + fstatSync(descriptor).size, 0),
    close: () => {
      const tailStart = Math.max(KEPT_ERROR_BYTES, fstatSync(errors).size - KEPT_ERROR_BYTES);
      const ends = [0, tailStart].map((start) => read(errors, start, KEPT_ERROR_BYTES));
      const written = {
        output: read(output, 0, MAX_OUTPUT_BYTES),
        errors: dropped + Buffer.concat(ends),
      };
      for (const descriptor of descriptors) closeSync(descriptor);
      return written;
    },
  };
}

/** Windows has no /dev, so there a program is pointed at these files, above the folder it runs in. */
export function withStreamFiles(text: string): string {
  const device = /(?<=["'`])\/dev\/std(in|out|err)(?=["'`])/g;
  const fileOf = (_: string, name: string): string =>
    name === "err" ? "../errors" : `../${name}put`;
  return IS_WINDOWS ? text.replace(device, fileOf) : text;
}

function read(descriptor: number, start: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(
    Math.max(0, Math.min(length, fstatSync(descriptor).size - start)),
  );
  return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start));
}
