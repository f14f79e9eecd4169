// What can be taken away. Neither needs the server.

import { download } from "../viewer/dom.js";

const DATA_SLOT = '<script id="data" type="application/octet-stream">';
const BYTES_AT_ONCE = 0x8000;

const emptyViewer = fetch("viewer.html").then((response) => response.text());

/** @param {string} name */
export function shortName(name) {
  return name.replace(/.*[/\\]/, "");
}

/** @param {import("./sheet.js").Sheet} sheet */
export function downloadSource(sheet) {
  download(shortName(sheet.name), sheet.text, "text/x-csharp");
}

/**
 * The page that `varsharp view` writes, with a run that is at hand.
 * @param {string} sourceName
 * @param {string} data
 */
export async function downloadPage(sourceName, data) {
  const gzipped = new Blob([data]).stream().pipeThrough(new CompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(gzipped).arrayBuffer());
  let binary = "";
  for (let i = 0; i < bytes.length; i += BYTES_AT_ONCE)
    binary += String.fromCharCode(...bytes.subarray(i, i + BYTES_AT_ONCE));
  const page = (await emptyViewer).replace(DATA_SLOT, DATA_SLOT + btoa(binary));
  download(`${shortName(sourceName).replace(/\.cs$/i, "")}.html`, page, "text/html");
}
