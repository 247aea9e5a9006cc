import { SAMPLE_3 } from "./campaigns.ts";

const crlf = SAMPLE_3.replaceAll("\n", "\r\n");
const csv = "5,\r\n3,\r\n4,-1\r\n5,-1\r\n6,-1\r\n7,7\r\n8,8\r\n,\r\n";
const json =
  '{"k":3,"states":[{"a":4,"b":-1},{"a":5,"b":null},{"a":6},{"a":7,"b":7},{"a":8,"b":8}]}';
const fullWidth = (text) =>
  text.replace(/[!-~]/g, (c) => String.fromCharCode(c.charCodeAt(0) + 0xfee0));
const bytes = (text) => Buffer.from(text, "latin1");

/** Full-width text in a two-byte code page, given its zero, minus and space. */
function codePage(lead, zero, minus, space) {
  const digit = (value) => lead + String.fromCharCode(zero + Number(value));
  return bytes(crlf.replace(/[\d -]/g, (c) => ({ "-": minus, " ": space })[c] ?? digit(c)));
}

/** Sample 3, with numbers that are in no Unicode encoding that names itself. */
export const UNREAD_FILES = {
  "UTF-16LE without a mark": Buffer.from(crlf, "utf16le"),
  "UTF-16BE without a mark": Buffer.from(crlf, "utf16le").swap16(),
  "Shift_JIS digits": codePage("\x82", 0x4f, "\x81\x7c", "\x81\x40"),
  "GBK digits": codePage("\xa3", 0xb0, "\xa3\xad", "\xa1\xa1"),
  "Windows-1252": bytes(crlf.replaceAll(" ", "\xa0").replaceAll("-", "\x96")),
};

/** Sample 3, in each way that people save and paste it. */
export const SAVED_FILES = {
  clean: SAMPLE_3,
  "one line": "5 3 4 -1 5 -1 6 -1 7 7 8 8",
  "one line with commas": "5,3,4,-1,5,-1,6,-1,7,7,8,8",
  "old Mac line ends": SAMPLE_3.replaceAll("\n", "\r"),
  "byte-order mark": Buffer.from(`\ufeff${crlf}`),
  "DOS end mark": `${crlf}\u001a`,
  "UTF-16LE": Buffer.from(`\ufeff${crlf}`, "utf16le"),
  "UTF-16BE": Buffer.from(`\ufeff${crlf}`, "utf16le").swap16(),
  "Shift_JIS title": bytes(`\x93\xfc\x97\xcd\x97\xe1 3\r\n${crlf}`),
  "Shift_JIS header": bytes(csv.replace("3,\r\n", "3,\r\n\x95\x5b,\x96\x7b\r\n")),
  "GBK title": bytes(`\xd1\xf9\xc0\xfd\xca\xe4\xc8\xeb #3\r\n${crlf}`),
  "Windows-1252 title": bytes(`Donn\xe9es\r\n${crlf}`),
  "full-width": fullWidth(SAMPLE_3).replaceAll(" ", "\u3000"),
  "typographic minus": SAMPLE_3.replace("-", "−").replace("-", "–").replace("-", "ー"),
  "web page spaces": `\n${SAMPLE_3.replaceAll(" ", "\u00a0").replaceAll("\n", " \n\n")}`,
  "invisible characters": SAMPLE_3.replace(/\d/g, "\u200e$&\u200b"),
  CSV: csv,
  "CSV with quotes": csv.replace(/-?\d/g, '"$&"'),
  "CSV with spaces": csv.replaceAll(",", ", "),
  "CSV with decimals": csv.replace(/\d/g, "$&.0"),
  "CSV with headers": `A,B\n${csv.replace("3,\r\n", "3,\r\nvote,collaborator\r\n")}`,
  "semicolons and decimal commas": `sep=;\n${csv.replaceAll(",", ";").replace(/\d/g, "$&,00")}`,
  tabs: csv.replaceAll(",", "\t"),
  NumPy: SAMPLE_3.replace(/\d/g, "$&.000000000000000000e+00"),
  "Markdown table": `| A | B |\n|---|--:|\n${SAMPLE_3.replace(/.+/g, "| $& |")}`,
  "code fence": `\`\`\`text\n${SAMPLE_3}\`\`\`\n`,
  "tilde fence": `~~~\n${SAMPLE_3}~~~\n`,
  title: `Sample Input 3\n${SAMPLE_3}`,
  "several titles": `3. Let's Win the Election\n=====\n[Input #3]\nCopy\n${SAMPLE_3}`,
  comments: `# case 3, from 2022\n${SAMPLE_3.replace("3\n", "3 // K\n# 3 states offer nobody\n").replace("7 7", "7 7#1st")}// 11.5`,
  "comments that give N and K": `// N = 5\n// K = 3\n${SAMPLE_3}`,
  "a thousand comments": SAMPLE_3.replace("\n", "\n# 1 2\n".repeat(1000)),
  "a comment in a CSV": csv.replace("7,7", '"# 1, 2",\r\n7,7'),
  "JSON with comments": `# 1\n${json.replace(",", ", // 2 {\n")} # 3`,
  "a share link": "https://a.example/zh/?s=105Tb7XI05TOW3f07fcx2k37yypD&curve=true\n",
  "a link typed by hand": "(https://a.example/?input=5+3+4+-1+5+-1+6+-1+7+7+8+8)",
  "a token": "105Tb7XI05TOW3f07fcx2k37yypD\r\n",
  "a saved solution": `{"hours": 1, "plan": [], "input": ${json}}`,
  JSON: json,
  "JSON in a fence": `My case:\n\`\`\`json\n${json}\n\`\`\`\n`,
  "JSON in UTF-16": Buffer.from(`\ufeff${json}`, "utf16le"),
  "JSON from a word processor": json.replace(/"(\w+)":/g, "“$1”:\u00a0").replace("-", "−"),
};
