// A run's data is lines of JSON: a heading, and then the events. In a page it is gzipped and written in Base64.

/** @param {string} packed */
export async function unpack(packed) {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

/**
 * @param {string} data
 * @returns {Heading}
 */
export function headingOf(data) {
  return JSON.parse(data.slice(0, data.indexOf("\n")));
}

/**
 * @param {string} data
 * @returns {Generator<TraceEvent>}
 */
export function* eventsOf(data) {
  for (let start = data.indexOf("\n") + 1, end; (end = data.indexOf("\n", start)) > 0; start = end + 1) {
    yield JSON.parse(data.slice(start, end));
  }
}
