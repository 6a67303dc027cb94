// The keyboard and the screen of one case, in each of the forms that Node and a browser have for them.
"use strict";
const { EventEmitter } = require("events");
const fs = require("fs");
const util = require("util");

const MOST_PRINTED = 1 << 20;

class Exited extends Error {}

class Console {
  printed = "";
  isCut = false;
  // What would happen later, when the user has typed.
  waiting = [];

  constructor(input) {
    this.input = input;
    this.lines = input.split("\n").slice(0, -1);
  }

  write = (text) => {
    if (this.printed.length + String(text).length > MOST_PRINTED) this.isCut = true;
    else this.printed += text;
    return true;
  };

  // Node would show only the start of a long list.
  log = (...values) => void this.write(util.formatWithOptions({ maxArrayLength: Infinity }, ...values) + "\n");

  later = (action, ...values) => void this.waiting.push(() => action(...values));

  exit = () => {
    throw new Exited();
  };

  ask = (question = "") => {
    this.write(question + "\n");
    return this.lines.shift() ?? this.exit();
  };

  lineReader = () => {
    const reader = new EventEmitter();
    let isOpen = true;
    reader.close = () => void (isOpen && ((isOpen = false), reader.emit("close")));
    reader.prompt = reader.setPrompt = reader.pause = () => {};
    reader.question = (question, then) => (then ? this.later(() => then(this.ask(question))) : Promise.resolve(this.ask(question)));
    reader[Symbol.asyncIterator] = () => ({ next: async () => ({ done: this.lines.length === 0, value: this.lines.shift() }) });
    this.later(() => {
      if (reader.listenerCount("line") === 0) return;
      while (isOpen && this.lines.length > 0) reader.emit("line", this.lines.shift());
      reader.close();
    });
    return reader;
  };

  stream() {
    const stream = Object.assign(new EventEmitter(), { fd: 0, resume() {}, pause() {}, setEncoding() {} });
    this.later(() => {
      if (stream.emit("data", this.input)) stream.emit("end");
    });
    return stream;
  }

  // The modules that read the keyboard, by their names.
  modules() {
    const isKeyboard = (file) => file === 0 || file === "/dev/stdin";
    const readFileSync = (file, how) => (isKeyboard(file) ? (how ? this.input : Buffer.from(this.input)) : fs.readFileSync(file, how));
    const readline = { createInterface: this.lineReader };
    return {
      fs: { ...fs, readFileSync },
      readline: { ...readline, promises: readline },
      "readline/promises": readline,
      "prompt-sync": () => this.ask,
      "readline-sync": { question: this.ask, questionInt: (question) => Number(this.ask(question)) },
    };
  }

  // The global names that a program gets in place of the real ones.
  globals(commandLine) {
    const quiet = () => {};
    const own = { stdin: this.stream(), stdout: { write: this.write }, stderr: { write: quiet }, exit: this.exit };
    return {
      console: new Proxy({}, { get: (_, name) => (["log", "info", "table"].includes(name) ? this.log : quiet) }),
      process: { ...own, argv: ["node", "program", ...commandLine], env: {}, platform: "linux", hrtime: process.hrtime, on: quiet },
      prompt: this.ask,
      alert: this.log,
      setTimeout: (action, _, ...values) => this.later(action, ...values),
    };
  }
}

module.exports = { Console, Exited };
