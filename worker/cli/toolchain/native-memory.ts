// Node cannot tell another process's memory. On Windows and macOS, the system's own library is asked.
import type { default as Koffi } from "koffi";

/** The most bytes that a process is known to have touched, or 0. */
type Reader = (pid: number) => number;

const PROCESS_QUERY_AND_READ = 0x1010;

const READERS: Partial<Record<NodeJS.Platform, (koffi: typeof Koffi) => Reader>> = {
  win32(koffi) {
    const kernel = koffi.load("kernel32.dll");
    const open = kernel.func("void * __stdcall OpenProcess(uint32_t, int, uint32_t)");
    const query = kernel.func("int __stdcall K32GetProcessMemoryInfo(void *, void *, uint32_t)");
    const close = kernel.func("int __stdcall CloseHandle(void *)");
    const word = koffi.sizeof("size_t");
    return (pid) => {
      // PROCESS_MEMORY_COUNTERS: two DWORDs, then PeakWorkingSetSize and seven more sizes.
      const counters = Buffer.alloc(8 + 8 * word);
      const handle = open(PROCESS_QUERY_AND_READ, 0, pid);
      if (!handle) return 0;
      query(handle, counters, counters.length);
      close(handle);
      return counters.readUIntLE(8, Math.min(word, 6));
    };
  },
  darwin(koffi) {
    const query = koffi
      .load("/usr/lib/libSystem.B.dylib")
      .func("int proc_pid_rusage(int, int, void *)");
    return (pid) => {
      // rusage_info_v0, whose ri_resident_size follows an id of 16 bytes and six counts.
      const usage = Buffer.alloc(96);
      query(pid, 0, usage);
      return usage.readUIntLE(64, 6);
    };
  },
};

/** Nothing on other systems, or where the optional package koffi is not installed. */
export async function loadMemoryReader(): Promise<Reader | undefined> {
  const readerOf = READERS[process.platform];
  if (!readerOf) return undefined;
  return import("koffi").then((koffi) => readerOf(koffi.default)).catch(() => undefined);
}
