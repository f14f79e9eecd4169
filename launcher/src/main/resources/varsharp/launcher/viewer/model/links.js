// Lists every reference of a run with the time that it lasts, at both of its ends.

import { homeOf } from "./state.js";

/** @param {Run} run */
export function addLinks(run) {
  for (const holder of run.holders.values()) {
    for (const variable of holder.variables) linkVariable(run, variable, variable.name);
    for (const row of holder.rows?.all ?? []) {
      const life = { born: row.born, died: Math.min(row.died, holder.died) };
      for (const id of [...(row.key?.refs ?? []), ...(row.refs ?? [])]) {
        const to = run.holders.get(id);
        if (to) addLink({ from: holder, to, name: row.name ?? "", index: row.index, row, ...life });
      }
    }
  }
}

/**
 * @param {Run} run
 * @param {Variable} variable
 * @param {string} name
 */
function linkVariable(run, variable, name) {
  if (variable.elements) {
    variable.elements.forEach((element) => linkVariable(run, element, element.name));
  } else if (variable.fields.length) {
    variable.fields.forEach((field) => linkVariable(run, field, `${name}.${field.name}`));
  } else if (variable.targets) {
    linkSeries(variable, name, variable.targets, (target) => (target ? [homeOf(target)] : []));
  } else if (variable.values.values.some((value) => value.refs)) {
    linkSeries(variable, name, variable.values, ({ refs = [] }) => refs.flatMap((id) => run.holders.get(id) ?? []));
  }
}

/**
 * Writing the reference that a variable has already changes no link.
 * @template T
 * @param {Variable} variable
 * @param {string} name
 * @param {Series<T>} series
 * @param {(value: T) => Holder[]} targetsOf
 */
function linkSeries(variable, name, { times, values }, targetsOf) {
  const from = homeOf(variable);
  /** @type {Link[]} */
  let open = [];
  times.forEach((born, i) => {
    if (times[i + 1] === born) return;
    const next = targetsOf(values[i]).map(
      (to) =>
        open.find((link) => link.to === to) ??
        addLink({ from, to, name, index: variable.index, variable, born, died: variable.died }),
    );
    for (const link of open) if (!next.includes(link)) link.died = born;
    open = next;
  });
}

/** @param {Link} link */
function addLink(link) {
  if (link.born < link.died) {
    link.from.out.push(link);
    link.to.into.push(link);
  }
  return link;
}
