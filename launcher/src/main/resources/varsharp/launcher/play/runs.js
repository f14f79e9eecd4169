// Checks at every change, and shows a new run after a pause. An answer about an older text is dropped.

import { byId, onPress } from "../viewer/dom.js";
import { ask, Job, sentenceOf } from "./server.js";

const PAUSE = 150;

/** A run that is over sooner does not make the status flicker. */
const PATIENCE = 400;

/** @typedef {{problems: import("./problems.js").Problems, stage: import("./stage.js").Stage, input: import("./input.js").Input}} Panes */

export class Runs {
  /** The viewer's data for the last run, or for the errors that kept it from running. */
  data = "";
  #program;
  #panes;
  #revision = 0;
  #rejectedRevision = -1;
  #isChecking = false;
  #timer = 0;
  #pause = Promise.resolve();
  #latest = Promise.resolve(false);
  /** @type {Job | undefined} */
  #job;
  /** @type {Omit<RunResult, "data" | "diagnostics"> | undefined} */
  #ending;

  /**
   * @param {() => Fields} program what to run, as it is at the time of asking
   * @param {Panes} panes
   */
  constructor(program, panes) {
    this.#program = program;
    this.#panes = panes;
    onPress("stop", () => this.#job?.cancel());
    onPress("to-end", () => panes.stage.goToEnd());
  }

  changed() {
    this.#revision++;
    this.#abandon();
    this.#panes.problems.outdate();
    this.#pause = new Promise((over) => setTimeout(over, PAUSE));
    this.#timer = setTimeout(() => this.run(), PAUSE);
    // The rest of an edit, such as the bracket that closes one just typed, comes first.
    queueMicrotask(() => this.#check());
  }

  /** @returns {Promise<boolean>} whether this run was drawn, and not overtaken or refused */
  run() {
    return (this.#latest = this.#run());
  }

  /** Waits for the run of the text as it now is. A search would otherwise cancel that run, or be cancelled by it. */
  async settle() {
    if (!this.#ending) await (this.#job ? this.#latest : this.run());
  }

  async #run() {
    this.#abandon();
    const job = (this.#job = new Job());
    this.#timer = setTimeout(() => this.#tell("running", "Running…"), PATIENCE);
    const [result] = await Promise.all([job.run(this.#program()).catch(sentenceOf), this.#pause]);
    if (job !== this.#job) return false;
    this.#job = undefined;
    clearTimeout(this.#timer);
    if (typeof result === "string") {
      this.#tell("refused", result);
      return false;
    }
    this.#show(result);
    return result.how !== "rejected";
  }

  #abandon() {
    clearTimeout(this.#timer);
    this.#job?.cancel();
    this.#job = this.#ending = undefined;
    document.body.dataset.run = "pending";
  }

  /** One at a time, so that a slow check is not joined by one for every key. */
  async #check() {
    if (this.#isChecking) return;
    const revision = this.#revision;
    this.#isChecking = true;
    /** @type {{diagnostics: Diagnostic[]} | undefined} The run reports a failure of the server. */
    const answer = await ask("check", this.#program()).catch(() => undefined);
    this.#isChecking = false;
    if (revision !== this.#revision) return void this.#check();
    // A run also knows of a missing entry point.
    if (answer && revision !== this.#rejectedRevision) this.#panes.problems.show(answer.diagnostics);
    this.#tellEnding();
    // The server has nothing else to do during the pause, so a program that can run starts at once.
    if (answer?.diagnostics.every(({ isError }) => !isError) && !this.#job && !this.#ending) this.run();
  }

  /** @param {RunResult} result */
  #show({ how, message, diagnostics, data }) {
    const { problems, stage, input } = this.#panes;
    this.data = data;
    this.#ending = { how, message };
    if (how === "rejected") {
      this.#rejectedRevision = this.#revision;
      problems.show(diagnostics);
    } else {
      stage.load(data, how === "waiting");
      input.show(how === "waiting");
    }
    this.#tellEnding();
  }

  #tellEnding() {
    if (!this.#ending) return;
    const { how, message } = this.#ending;
    const text = {
      ended: `It ran to its end. ${message} ${this.#panes.problems.caution}`,
      failed: message.replace(/^varsharp: stopped:/, "Stopped:").replace(/:$/, "."),
      waiting: "It is waiting for input.",
      rejected: "It has errors, so it did not run.",
    }[how];
    this.#tell(how, text);
  }

  /**
   * @param {string} state
   * @param {string} text
   */
  #tell(state, text) {
    document.body.dataset.run = state;
    byId("status-bar").dataset.run = state;
    byId("status").textContent = byId("status").title = text;
    byId("stop").hidden = state !== "running";
    byId("to-end").hidden = state !== "ended" && state !== "failed";
  }
}
