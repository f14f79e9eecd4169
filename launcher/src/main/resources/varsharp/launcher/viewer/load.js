/**
 * Unpacks the page's data: lines of JSON, gzipped and then written in Base64.
 * @param {string} packed
 * @returns {Promise<{heading: Heading, events: TraceEvent[]}>}
 */
export async function unpack(packed) {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const lines = (await new Response(stream).text()).trimEnd().split("\n");
  return { heading: JSON.parse(lines[0]), events: lines.slice(1).map((line) => JSON.parse(line)) };
}
