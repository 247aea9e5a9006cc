// These stand in one file's run, so that their tabs can share a compiler that has started.
import "./reports/example.ts";
import "./reports/lines.ts";
import "./reports/marks.ts";
import "./reports/parity.ts";
