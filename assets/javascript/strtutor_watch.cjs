// What a rewritten JavaScript program calls, as `strtutor`. The notes have the form of `Note` in notes.rs.
"use strict";

const [RESULTS, LINES] = [0, 2];
const [MOST_NOTES, MOST_LINES, MOST_SHOWN] = [100000, 3000, 12];
// A run with fewer steps is only slow to start, however long it takes.
const LEAST_STEPS_OF_A_LOOP = 100000;

class OutOfTime extends Error {}

class Watch {
  notes = [];
  ids = new Map();
  line = 0;
  steps = 0;
  isLate = false;

  // `replaced` has the strings that stand in for the fixed ones. `drives` is whether the top level does all it says.
  constructor(detail, milliseconds, replaced, drives) {
    Object.assign(this, { detail, deadline: Date.now() + milliseconds, replaced, drives });
  }

  step(site, line) {
    this.steps++;
    this.isLate ||= this.steps % 1024 === 0 && this.steps > LEAST_STEPS_OF_A_LOOP && Date.now() > this.deadline;
    this.isLate ||= this.detail === LINES && this.steps > MOST_LINES;
    // The student's code may catch this, so each further step throws it again.
    if (this.isLate) throw new OutOfTime();
    this.line = line;
    if (this.detail === LINES) this.notes.push({ step: site });
    return this.detail === LINES;
  }

  encoded(value) {
    if (Number.isInteger(value)) return Math.abs(value) < 2 ** 53 ? { number: value } : "inexact";
    const isSymbols = Array.isArray(value) && value.length > 0 && value.every((it) => typeof it === "string" && it.length === 1);
    if (typeof value !== "string" && !isSymbols) return "other";
    const string = isSymbols ? value.join("") : value;
    if (!this.ids.has(string)) {
      this.ids.set(string, this.ids.size);
      this.notes.push({ string });
    }
    return { string: [this.ids.get(string), 0] };
  }

  show(value) {
    const isList = Array.isArray(value) && value.every((it) => typeof it === "number");
    const items = isList ? [...value.slice(0, MOST_SHOWN), ...(value.length > MOST_SHOWN ? ["..."] : [])] : [];
    const isPlain = ["number", "boolean", "undefined", "bigint"].includes(typeof value);
    const shown = isList ? { written: `[${items.join(", ")}]` } : isPlain ? { written: String(value) } : this.encoded(value);
    this.notes.push({ shown });
    return false;
  }

  seen(place, value) {
    if (this.detail !== RESULTS && this.notes.length < MOST_NOTES) {
      const encoded = this.encoded(value);
      this.notes.push({ seen: [place, encoded] });
    }
    return value;
  }

  fixed(index, usual) {
    return this.replaced.get(index) ?? usual;
  }
}

module.exports = { Watch };
