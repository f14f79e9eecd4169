// Splits C# into coloured pieces. This is only for colour, so it may be rough where the compiler is exact.

const KEYWORDS = new Set(
  `abstract and as async await base bool break byte case catch char checked class const continue decimal default
  delegate do double else enum event explicit extern false finally float for foreach get goto if implicit in init int
  interface internal is lock long nameof namespace new not null object operator or out override params partial private
  protected public readonly record ref required return sbyte sealed set short sizeof stackalloc static string struct
  switch this throw true try typeof uint ulong unchecked ushort using var virtual void volatile when where while with
  yield`.split(/\s+/),
);

const TOKEN = new RegExp(
  [
    /(?<comment>\/\/.*|\/\*[^]*?(?:\*\/|$))/,
    /(?<string>\$*"""[^]*?"""|(?:@\$?|\$@)"(?:[^"]|"")*"|\$?"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+')/,
    /(?<number>\d[\w]*(?:\.\d\w*)?)/,
    /(?<word>@?[\p{L}_][\p{L}\p{N}_]*)/u,
  ]
    .map((part) => part.source)
    .join("|"),
  "gu",
);

/**
 * @param {string} text
 * @returns {{kind: string, text: string}[][]} the pieces of each line
 */
export function highlight(text) {
  /** @type {{kind: string, text: string}[][]} */
  const lines = [[]];
  /** @type {(kind: string, piece: string) => void} */
  const add = (kind, piece) =>
    piece.split(/\r\n|[\n\r\u0085\u2028\u2029]/).forEach((part, i) => {
      if (i > 0) lines.push([]);
      if (part) lines[lines.length - 1].push({ kind, text: part });
    });
  let end = 0;
  for (const match of text.matchAll(TOKEN)) {
    const kind = ["comment", "string", "number"].find((name) => match.groups?.[name]) ?? wordKind(match[0]);
    if (!kind) continue;
    add("", text.slice(end, match.index));
    add(kind, match[0]);
    end = match.index + match[0].length;
  }
  add("", text.slice(end));
  return lines;
}

/** @param {string} word */
function wordKind(word) {
  return KEYWORDS.has(word) ? "keyword" : "";
}
