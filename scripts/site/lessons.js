// Turns public/lessons/*.md, which are Markdown with LaTeX, into the data that the Learn view shows.
// docs/teaching.md describes the files.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Marked } from "marked";
import { listFiles } from "./files.js";
import { inWords, typeset } from "./mathematics.js";

const FOLDER = "public/lessons";

function mathematics(name, level, pattern, wrap) {
  return {
    name,
    level,
    start: (source) => (level === "inline" ? source.indexOf("$") : undefined),
    tokenizer(source) {
      const [raw, text] = pattern.exec(source) ?? [];
      return raw && { type: name, raw, text };
    },
    renderer: ({ text }) => wrap(typeset(text, level === "block")),
  };
}

const markdown = new Marked({
  extensions: [
    mathematics("display", "block", /^\$\$([^$]+)\$\$\n*/, (mathml) => `<div class="lesson-display">${mathml}</div>`),
    mathematics("inline", "inline", /^\$([^$]+)\$/, (mathml) => mathml),
  ],
});

// A line must not break between a formula and the punctuation after it.
const render = (tokens) =>
  markdown
    .parser(tokens)
    .replace(/<math(?:(?!<math).)*?<\/math>[.,:;?]/gs, '<span class="lesson-unbroken">$&</span>');

/** Cuts at the headings of one depth. The first piece is what comes before any of them. */
function sections(tokens, depth) {
  const pieces = [{ tokens: [] }];
  for (const token of tokens) {
    if (token.type === "heading" && token.depth === depth) pieces.push({ title: token.text, tokens: [] });
    else if (token.type !== "space") pieces.at(-1).tokens.push(token);
  }
  return pieces;
}

function readStage({ lang, text }) {
  if (lang !== "stage") throw new Error("a scene must open with a stage block");
  const settings = Object.fromEntries(text.split("\n").map((line) => line.split(/: (.*)/, 2)));
  const { system, example, from = 0, to = from, method = "dbz", show = "M", parts, plain, plot, practice, chart, results, ...unknown } = settings;
  if (Object.keys(unknown).length > 0) throw new Error(`unknown stage setting: ${Object.keys(unknown)}`);
  return {
    system,
    example,
    from: Number(from),
    to: Number(to),
    method,
    show,
    parts: parts === "yes",
    plain: plain === "yes",
    plot: plot === "yes",
    practice,
    chart,
    results: results?.split(" ") ?? [],
  };
}

function readChoice({ checked, tokens }) {
  const [label, ...feedback] = tokens.filter(({ type }) => type !== "space" && type !== "checkbox");
  const words = label.tokens.filter(({ type }) => type !== "checkbox");
  // A button's name is plain text, so MathML would be lost in it.
  const spoken = words.map(({ type, text }) => (type === "inline" ? inWords(text) : text)).join("");
  const shown = render([{ type: "text", tokens: words }]);
  return {
    right: checked,
    label: `<span aria-hidden="true">${shown}</span><span class="unseen">${spoken}</span>`,
    feedback: render(feedback),
  };
}

function readScene({ title, tokens: [stage, ...rest] }) {
  const [opening, predict, reveal] = sections(rest, 3);
  if (predict?.title !== "Predict" || reveal?.title !== "Reveal") throw new Error(`${title}: needs Predict and Reveal`);
  const choices = predict.tokens.at(-1).items.map(readChoice);
  if (choices.filter(({ right }) => right).length !== 1) throw new Error(`${title}: needs one right choice`);
  return {
    title,
    stage: readStage(stage),
    opening: render(opening.tokens),
    question: render(predict.tokens.slice(0, -1)),
    choices,
    reveal: render(reveal.tokens),
  };
}

function readLesson(name) {
  const [head, ...scenes] = sections(markdown.lexer(readFileSync(join(FOLDER, name), "utf8")), 2);
  const [title, summary] = head.tokens;
  try {
    return { id: name.replace(/^\d+-|\.md$/g, ""), title: title.text, summary: summary.text, scenes: scenes.map(readScene) };
  } catch (cause) {
    throw new Error(`${join(FOLDER, name)}: ${cause.message}`, { cause });
  }
}

/** All lessons, as JSON that is safe inside a script element. */
export function lessons() {
  const names = listFiles(FOLDER).sort((first, second) => parseInt(first) - parseInt(second));
  return JSON.stringify(names.map(readLesson)).replace(/<(?=\/script|!--)/gi, "\\u003c");
}
