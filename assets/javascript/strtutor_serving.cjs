// Answers the tutor's requests, each a line, with a line of JSON. The forms are those of `helper.rs` and `notes.rs`.
// Its arguments are the student's files, which are in the working folder.
"use strict";
const fs = require("fs");
const path = require("path");
const readline = require("readline");
const vm = require("vm");
const { Console, Exited } = require("./strtutor_console.cjs");
const { Watch } = require("./strtutor_watch.cjs");

const MOST_ITEMS = 100000;
const GIVEN_NAMES = "strtutor, require, module, exports, console, process, prompt, alert, setTimeout";
const names = process.argv.slice(2);

// Each case runs the file afresh. `find` gives what a name means inside it.
function compiled(name) {
  const code = `(({ ${GIVEN_NAMES} }) => async () => { module.find = (name) => eval(name); ${fs.readFileSync(name, "utf8")}\n})`;
  return new vm.Script(code, { filename: name }).runInThisContext();
}

// In the form of `ProgramValue` in record.rs.
function encoded(value, depth = 0) {
  if (value === undefined || value === null) return "nothing";
  if (typeof value === "boolean") return { truth: value };
  if (Number.isSafeInteger(value)) return { number: value + 0 };
  if (typeof value === "string") return { text: value };
  if (typeof value !== "object" || depth > 2) return { other: typeof value === "number" ? String(value) : "an object" };
  if (value instanceof Map || !value[Symbol.iterator]) {
    const pairs = value instanceof Map ? [...value] : Object.entries(value);
    return { map: pairs.map((pair) => pair.map((part) => encoded(part, depth + 1))) };
  }
  const list = [];
  for (const item of value) if (list.push(encoded(item, depth + 1)) === MOST_ITEMS) break;
  return { list };
}

class Run {
  modules = new Map();
  failures = [];

  constructor([entry, detail, milliseconds, textAt, patternAt, pattern, text, alphabet, input, ...commandLine]) {
    this.entry = JSON.parse(entry);
    this.plain = { pattern, text, "pattern-length": pattern.length, "text-length": text.length };
    const replaced = new Map([[+textAt, text], [+patternAt, pattern]]);
    this.watch = new Watch(+detail, +milliseconds, replaced, typeof this.entry === "string");
    this.console = new Console(input.replaceAll("\v", "\n"));
    this.globals = this.console.globals(commandLine.filter(Boolean));
  }

  load(name) {
    if (!this.modules.has(name)) {
      const module = { exports: {} };
      this.modules.set(name, module);
      const required = Object.assign((wanted) => this.required(wanted), { main: this.entry === name ? module : undefined });
      const given = { ...this.globals, strtutor: this.watch, require: required, module, exports: module.exports };
      // A function can be called even if the code after it needs a browser.
      programs.get(name)(given)().catch((error) => this.watch.drives && this.failures.push(error));
    }
    return this.modules.get(name);
  }

  required(wanted) {
    const own = wanted.startsWith(".") && names.find((name) => path.parse(name).name === path.parse(wanted).name);
    return own ? this.load(own).exports : (this.console.modules()[wanted.replace("node:", "")] ?? require(wanted));
  }

  argument(argument) {
    if (argument === "list-to-fill") return (this.filled = new Array(this.plain["pattern-length"]).fill(0));
    if (argument === "empty-list") return (this.filled = []);
    if (argument === "collector") return ((list) => (found) => void list.push(found))((this.filled = []));
    if (typeof argument === "string") return this.plain[argument];
    return argument.built ? this.result(argument.built) : (argument.number ?? argument.alphabet);
  }

  result({ preparation, object, function: called }) {
    if (preparation) this.result(preparation);
    const find = (name) => this.load(names[called.file]).find(name);
    const values = (invocation) => invocation.arguments.map((argument) => this.argument(argument));
    const [, owner, name] = called.name.match(/^(?:(.*)\.)?(.*)$/);
    const receiver = object ? new (find(object.name))(...values(object)) : owner && find(owner);
    return (receiver ? receiver[name](...values(called)) : find(name)(...values(called))) ?? this.filled;
  }

  async runMain() {
    this.load(this.entry);
    do {
      this.console.waiting.shift()?.();
      await new Promise(setImmediate);
      if (this.failures.length > 0) throw this.failures[0];
    } while (this.console.waiting.length > 0);
    return "exited";
  }

  async ending() {
    try {
      const ending = this.watch.drives ? await this.runMain() : { returned: encoded(await this.result(this.entry)) };
      return this.watch.isLate ? "out-of-time" : ending;
    } catch (error) {
      if (this.watch.isLate) return "out-of-time";
      return error instanceof Exited ? "exited" : { threw: String(error) };
    }
  }
}

function send(reply) {
  process.stdout.write(JSON.stringify(reply) + "\n");
}

async function serve() {
  let run;
  process.on("unhandledRejection", (error) => run.failures.push(error));
  send("ready");
  for await (const request of readline.createInterface({ input: process.stdin })) {
    run = new Run(request.split("\t"));
    const ending = await run.ending();
    const { line, steps, notes } = run.watch;
    send({ ending, line, steps, notes, printed: run.console.printed, is_cut: run.console.isCut });
  }
  process.exit(0);
}

const programs = new Map();
try {
  names.forEach((name) => programs.set(name, compiled(name)));
  serve();
} catch (error) {
  // The first line of a syntax error's stack is the file and the line.
  send({ failed: `${error.stack.split("\n")[0]}: ${error}` });
}
