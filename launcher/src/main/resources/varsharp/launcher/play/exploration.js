// Explores the threads: progress, then the findings, each of which replays its schedule.

import { button, byId, grouped, make, onPress } from "../viewer/dom.js";
import { Job, sentenceOf } from "./server.js";

const PROGRESS_INTERVAL = 200;

/** @type {(number: number, noun: string) => string} */
const count = (number, noun) => `${grouped(number)} ${noun}${number === 1 ? "" : "s"}`;

/**
 * @param {string} tone
 * @param {string} text
 */
function headline(tone, text) {
  byId("headline").className = tone;
  byId("headline").textContent = text;
}

export class Exploration {
  /** @type {Job | undefined} */
  #job;
  /** @type {Finding | undefined} */
  #chosen;
  #replay;
  #follow;

  /**
   * @param {() => Promise<boolean>} replay runs the program again, and tells whether that run was drawn
   * @param {(rows: WitnessRow[]) => void} follow goes to the last of these steps
   */
  constructor(replay, follow) {
    this.#replay = replay;
    this.#follow = follow;
    onPress("cancel", () => this.#job?.cancel());
    onPress("close-exploration", () => {
      const wasReplaying = this.isReplaying;
      this.close();
      if (wasReplaying) replay();
    });
  }

  get isReplaying() {
    return this.#chosen !== undefined;
  }

  /** @returns {Fields} */
  get fields() {
    return this.#chosen ? [["schedule", this.#chosen.schedule]] : [];
  }

  /** A schedule fits only the program and the settings that it was found with. */
  close() {
    this.#job?.cancel();
    this.#job = this.#chosen = undefined;
    byId("exploration").hidden = true;
  }

  /** @param {Fields} program */
  async start(program) {
    const job = (this.#job = new Job());
    byId("exploration").hidden = byId("cancel").hidden = false;
    byId("findings").replaceChildren(make("progress", ""));
    headline("", "Exploring…");
    const timer = setInterval(() => this.#showProgress(job), PROGRESS_INTERVAL);
    const report = await job.explore(program).catch(sentenceOf);
    clearInterval(timer);
    if (job !== this.#job) return;
    this.#job = undefined;
    byId("cancel").hidden = true;
    if (typeof report === "string") {
      headline("bad", "The threads were not explored.");
      byId("findings").replaceChildren(make("p", "", report));
    } else {
      this.#showReport(report);
    }
  }

  /** @param {Job} job */
  async #showProgress(job) {
    const done = await job.progress().catch(() => undefined);
    if (!done || job !== this.#job) return;
    const counts = [count(done.executions, "execution"), count(done.outcomes, "outcome"), count(done.faults, "fault")];
    headline("", `Exploring: ${counts.join(", ")}`);
  }

  /** @param {ExplorationReport} report */
  #showReport({ tone, headline: verdict, details, findings, omitted }) {
    headline(tone, verdict);
    const advice = findings.length ? " Click a heading to step through it." : "";
    byId("findings").replaceChildren(
      make("p", "", details + advice),
      ...findings.map((finding) => this.#card(finding)),
      omitted ? make("p", "", `… and ${grouped(omitted)} more; varsharp explore --format json lists all.`) : "",
    );
  }

  /** @param {Finding} finding */
  #card(finding) {
    const { tone, title, lines, summary, condition, cure } = finding;
    /** @type {HTMLElement} */
    const card = make(
      "article",
      `card ${tone}`,
      button("headline", () => this.#choose(finding, card), title),
      lines !== "" && make("pre", "", lines),
      make("div", "more", ...[summary, condition].map((text) => !!text && make("p", "", text))),
      make("div", "more", this.#table(finding.rows), !!cure && make("p", "", make("b", "", "Cure: "), cure)),
    );
    return card;
  }

  /** @param {WitnessRow[]} rows */
  #table(rows) {
    /** @param {WitnessRow} row */
    const cells = ({ threadName, line, action }, i = 0) => [
      make("td", "", threadName),
      make("td", "", line > 0 && button("link", () => this.#follow(rows.slice(0, i + 1)), `line ${line}`)),
      make("td", "", action),
    ];
    const classes = (/** @type {WitnessRow} */ row) => `${row.key ? "key" : ""} ${row.afterGap ? "after-gap" : ""}`;
    return make("table", "", ...rows.map((row, i) => make("tr", classes(row), ...cells(row, i))));
  }

  /**
   * @param {Finding} finding
   * @param {HTMLElement} card
   */
  async #choose(finding, card) {
    this.#chosen = finding;
    for (const other of byId("findings").children) other.classList.toggle("chosen", other === card);
    card.scrollIntoView({ block: "start" });
    if (await this.#replay()) this.#follow(finding.rows.slice(0, finding.rows.findIndex((row) => row.key) + 1));
  }
}
