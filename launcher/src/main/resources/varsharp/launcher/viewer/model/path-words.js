// Puts a path of links into the words that `varsharp why` has for it. Its rules are in the tracer's `Phrase`.

import { valueAt } from "./series.js";
import { isVariable, pauseWords } from "./state.js";

const LONGEST_PATH = 12;

/**
 * @param {string | undefined} origin words for a root that is no variable
 * @param {Link[]} links
 * @param {Subject} subject
 * @param {number} time
 */
export function wordsOf(origin, links, subject, time) {
  const phrase = new Phrase(time);
  if (origin) phrase.add(origin);
  for (const link of links) phrase.follow(link);
  const holder = isVariable(subject) ? subject.owner : subject;
  if (holder.pauses) phrase.enter(holder);
  if (isVariable(subject)) phrase.add(holder.pauses ? qualified(holder, subject.path) : subject.path);
  else if (!holder.pauses) phrase.add(subject.label);
  const { words } = phrase;
  if (words.length > LONGEST_PATH) words.splice(LONGEST_PATH / 2, words.length - LONGEST_PATH + 1, "…");
  return words;
}

/**
 * Such as `Main.count` or `(lambda at line 7).count`.
 * @param {Holder} home
 * @param {string} variable
 */
function qualified({ label }, variable) {
  return `${label.includes(" ") && !label.endsWith(">") ? `(${label})` : label}.${variable}`;
}

class Phrase {
  /** @type {string[]} */
  words = [];
  /** How the program would write the object that the path has come to, if it can. */
  expression = "";

  /** @param {number} time */
  constructor(time) {
    this.time = time;
  }

  /**
   * @param {string} word
   * @param {string} expression
   */
  add(word, expression = "") {
    this.words.push(word);
    this.expression = expression;
  }

  /** @param {Holder} frame */
  enter(frame) {
    this.add(`${frame.label} (${pauseWords(frame, this.time)})`);
  }

  /** @param {Link} link */
  follow(link) {
    const { from, name, variable } = link;
    const part = this.partOf(link);
    const whole = this.expression || from.label;
    if (from.kind === "array" || (link.row && from.rows?.shape)) this.item(link, whole, part);
    else if (from.kind === "delegate") this.delegate(link);
    else if (["frame", "closure", "statics"].includes(from.kind)) this.variable(link, part);
    else if (from.kind === "box") this.boxed(whole, name.replace(/^\(value\)|^value$/, "") + part);
    else if (variable) this.add(`${from.label}.${name}${part}`, name + part);
    else if (/^[A-Z]\w*$/.test(name) && name !== from.name) this.add(`${from.label}.${name}`, `${whole}.${name}`);
    else for (const word of name.includes(" ") ? [from.label, name] : [from.label]) this.add(word);
  }

  /**
   * @param {Link} link
   * @param {string} collection
   * @param {string} part
   */
  item({ from, to, name, row }, collection, part) {
    if (row?.key?.refs?.includes(to.made.object)) return this.add(`a key of ${collection}`);
    if (from.rows?.shape === "set") return this.add(`an item of ${collection}`);
    const index = row && (row.key?.value ?? from.rows?.at(this.time).rows.indexOf(row));
    const item = collection + (row ? `[${index}]` : name) + part;
    this.add(item, item);
  }

  /** @param {Link} link */
  delegate({ from, to, name }) {
    const code = from.rows?.all[0].name ?? from.label;
    this.expression = "";
    if (name) this.add(code.replace(/^method /, ""));
    if (name && !code.startsWith("method ") && to.kind !== "closure") this.add("this", "this");
  }

  /**
   * @param {Link} link
   * @param {string} part
   */
  variable({ from, to, name, variable }, part) {
    const isFirst = this.words.length === 0;
    if (from.pauses && !isFirst) this.enter(from);
    if (to.kind === "closure" && !variable) return;
    const [outermost] = name.split(".");
    this.add(from.kind === "closure" && !isFirst ? outermost : qualified(from.frame ?? from, outermost), outermost);
    if (outermost !== name + part) this.add(name + part, name + part);
  }

  /**
   * @param {string} box
   * @param {string} fields
   */
  boxed(box, fields) {
    if (fields) this.add(box + fields, box + fields);
  }

  /**
   * The field that has a link, in a struct whose fields are no variables. It is read from the struct's text.
   * @param {Link} link
   */
  partOf({ to, row, variable }) {
    const { value, fields } =
      row ?? (variable?.targets ? undefined : variable && valueAt(variable.values, this.time)) ?? {};
    if (!value?.includes(to.label)) return "";
    if (value.startsWith("[")) return value.endsWith(`${to.label}]`) ? ".Value" : ".Key";
    const index = fields?.findIndex((field) => field.refs?.includes(to.made.object)) ?? -1;
    if (value.startsWith("(") && index >= 0) return `.Item${index + 1}`;
    const name = /(\w+)=$/.exec(value.slice(0, value.indexOf(to.label)))?.[1];
    return name ? `.${name}` : "";
  }
}
