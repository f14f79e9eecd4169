// Talks to `varsharp play`. Addresses are relative, so each carries the token that the page's own has.

const FORBIDDEN = 403;

export class ServerError extends Error {
  /**
   * @param {string} message
   * @param {number} status 0 if there was no answer
   */
  constructor(message, status) {
    super(message);
    this.status = status;
  }

  /** A later server on the same port has another token. */
  get isGone() {
    return this.status === 0 || this.status === FORBIDDEN;
  }
}

/**
 * @param {string} path
 * @param {Fields} fields
 */
async function post(path, fields) {
  const unanswered = () => Promise.reject(new ServerError("varsharp play does not answer", 0));
  const response = await fetch(path, { method: "POST", body: new URLSearchParams(fields) }).catch(unanswered);
  const text = await response.text().catch(unanswered);
  if (!response.ok) throw new ServerError(text.trim(), response.status);
  return text;
}

/**
 * @template T
 * @param {string} path
 * @param {Fields} fields
 * @returns {Promise<T>}
 */
export async function ask(path, fields = []) {
  return JSON.parse(await post(path, fields));
}

/** A run or a search. Starting one cancels any other. */
export class Job {
  /** @type {Fields} */
  #name = [["job", crypto.randomUUID()]];

  /**
   * @param {Fields} program
   * @returns {Promise<RunResult>}
   */
  async run(program) {
    const text = await post("run", [...this.#name, ...program]);
    const lastLine = text.lastIndexOf("\n") + 1;
    return { ...JSON.parse(text.slice(lastLine)), data: text.slice(0, lastLine) };
  }

  /**
   * @param {Fields} program
   * @returns {Promise<ExplorationReport>}
   */
  explore(program) {
    return ask("explore", [...this.#name, ...program]);
  }

  /** @returns {Promise<{executions: number, outcomes: number, faults: number}>} */
  progress() {
    return ask("progress", this.#name);
  }

  /** If the server has gone, the job's own request says so. */
  cancel() {
    ask("cancel", this.#name).catch(() => {});
  }
}

/**
 * A failure's message as a sentence.
 * @param {unknown} failure
 */
export function sentenceOf(failure) {
  const text = failure instanceof Error ? failure.message : `${failure}`;
  return `${text.replace(/^(?!varsharp)./, (first) => first.toUpperCase())}.`;
}
