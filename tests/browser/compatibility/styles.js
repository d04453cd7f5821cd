// Finds what the oldest supported browsers lack in lowered stylesheets: at-rules, media features,
// selectors, properties, keywords, functions and units. What is inside @supports is passed over.

import { generate, parse, walk } from "css-tree";
import { complaint, features } from "./support.js";

const { css } = features;

/** Properties that a browser may ignore, and what it then shows. */
const OPTIONAL = {
  "field-sizing": "a field keeps the width of its `size`",
  "overflow-clip-margin": "the focus ring of a chip in a matrix may be cut",
  "scrollbar-gutter": "the page shifts when a scrollbar appears",
  "text-size-adjust": "only phones enlarge text, and they have it",
  "text-wrap": "lines break less evenly",
  cursor: "a touch screen has none",
  resize: "a touch screen cannot drag a corner",
  zoom: "a printed derivation is left to the browser's own scaling",
};

const UNIT_FAMILIES = [
  [/^cq/, "container_query_length_units"],
  [/^dv/, "viewport_percentage_units_dynamic"],
  [/^lv/, "viewport_percentage_units_large"],
  [/^sv/, "viewport_percentage_units_small"],
];

const VENDOR_PREFIX = /^-[a-z]+-/;

function typeOfFunction(name) {
  const { types } = css;
  const families = [types, types.color, types.gradient, types.image, types["basic-shape"], types["easing-function"]];
  return families.map((family) => family[name] ?? family[`${name}-function`]).find(Boolean);
}

const declarationsOf = (block) => block.children.toArray().filter(({ type }) => type === "Declaration");

/** The prefixes with which a block sets this property. */
function prefixesOf(property, block) {
  const forms = declarationsOf(block).filter((other) => other.property.replace(VENDOR_PREFIX, "") === property);
  return forms.map((other) => other.property.slice(0, -property.length));
}

/** The features that a node uses, each as its name and its entry in the data. */
function* featuresOf(node, { atrule, block, declaration, function: call }) {
  const { type, name } = node;
  const property = css.properties[declaration?.property];
  if (type === "Atrule") yield [`@${name}`, css["at-rules"][name]];
  if (type === "Feature") yield [`(${name})`, css["at-rules"][atrule?.name]?.[name]];
  if (type === "FeatureFunction" && node.feature === "style") yield ["a style query", css["at-rules"].container.style_queries_for_custom_properties];
  if (type === "NestingSelector") yield ["nesting", css.selectors.nesting];
  if (type.startsWith("Pseudo") && !VENDOR_PREFIX.test(name)) yield [`${type === "PseudoElementSelector" ? "::" : ":"}${name}`, css.selectors[name]];
  if (type === "Nth" && node.selector) yield [":nth-child(… of …)", css.selectors["nth-child"].of_syntax];
  if (type === "Identifier" && declaration) {
    // The data tells of a prefix under the property, and not always under its keywords.
    const isPrefixed = prefixesOf(declaration.property, block).some(Boolean);
    if (!isPrefixed) yield [`${declaration.property}: ${name}`, property?.[name] ?? css.types.global_keywords[name]];
    if (name === "in") yield [`${call?.name}(in …)`, css.types.gradient[call?.name]?.interpolation_color_space];
  }
  if (type === "Function") {
    const entry = typeOfFunction(name) ?? property?.[name];
    yield [`${name}()`, entry];
    if (node.children.first?.name === "from") yield [`${name}(from …)`, entry?.relative_syntax];
  }
  if (type === "Dimension") {
    const family = UNIT_FAMILIES.find(([pattern]) => pattern.test(node.unit))?.[1];
    yield [`the unit ${node.unit}`, css.types.length[family ?? node.unit]];
  }
}

const makesFlexOrGrid = (block) =>
  declarationsOf(block).some(({ property, value }) => property === "display" && /flex|grid/.test(generate(value)));

/** The classes and ids of the element that a selector styles, and the selector itself. */
function namesOf(selector) {
  const parts = selector.children.toArray();
  const subject = parts.slice(parts.findLastIndex(({ type }) => type === "Combinator") + 1);
  const isGenerated = subject.some(({ type }) => type === "PseudoElementSelector");
  const names = isGenerated ? [] : subject.filter(({ type }) => /^(Class|Id)Selector$/.test(type));
  return [selector, ...names].map((node) => generate(node));
}

function flexAndGridSelectors(trees) {
  const selectors = new Set();
  for (const tree of trees) {
    walk(tree, (node) => {
      if (node.type !== "Rule" || !makesFlexOrGrid(node.block)) return;
      for (const selector of node.prelude.children) selectors.add(generate(selector));
    });
  }
  return selectors;
}

function propertyComplaint(property, { atrule, rule, block }, containers) {
  if (property.startsWith("-")) return;
  const entry = rule ? css.properties[property] : (css["at-rules"][atrule.name]?.[property] ?? css.properties[property]);
  if (!entry) return `${property} is not a known property`;
  if (rule && /^(align-content|place-content|justify-items|place-items)$/.test(property)) {
    const isContainer = (selector) => namesOf(selector).some((name) => containers.has(name));
    if (!rule.prelude.children.toArray().every(isContainer)) {
      const longhand = property.endsWith("content") ? "align-content" : "justify-items";
      return complaint(`${property} without display: flex or grid`, css.properties[longhand].context_block);
    }
  }
  return complaint(property, entry, prefixesOf(property, block));
}

/** One line for each fault in these sheets, which are given as `name` and `css`. */
export function styleFaults(sheets) {
  const trees = sheets.map((sheet) => parse(sheet.css, { parseCustomProperty: true }));
  const containers = flexAndGridSelectors(trees);
  const faults = new Set();
  trees.forEach((tree, index) =>
    walk(tree, function (node) {
      if ((node.type === "Atrule" && node.name === "supports") || node.property in OPTIONAL) return walk.skip;
      const found = [...featuresOf(node, this)].map(([name, entry]) => complaint(name, entry));
      if (node.type === "Declaration") found.push(propertyComplaint(node.property, this, containers));
      if (node.type === "Raw" && node.value.trim()) found.push(`“${node.value.trim()}” could not be read`);
      const place = this.rule ? `${generate(this.rule.prelude)}: ` : "";
      for (const fault of found.filter(Boolean)) faults.add(`${sheets[index].name}: ${place}${fault}`);
    }),
  );
  return [...faults];
}
