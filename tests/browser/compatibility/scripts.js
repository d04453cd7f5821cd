// An ESLint configuration that holds a script to the oldest supported browsers.
//
// It knows no types. A member of a global, such as `navigator.locks` or `Promise.any`, is looked up
// exactly. Any other member is refused if every interface that has one of that name is too new.

import { complaint, features, lacking } from "./support.js";

const { api, javascript } = features;
const interfaces = { ...api, ...javascript.builtins };

// The last edition whose syntax all the browsers parse; the next adds `v` to regular expressions.
const EDITION = 2023;

const INTERFACE_OF_GLOBAL = {
  caches: "CacheStorage",
  document: "Document",
  history: "History",
  location: "Location",
  navigator: "Navigator",
  performance: "Performance",
  window: "Window",
};

const membersByName = new Map();
for (const members of Object.values(interfaces)) {
  for (const [name, member] of Object.entries(members)) membersByName.set(name, [...(membersByName.get(name) ?? []), member]);
}

const entry = (owner, name) => (owner && Object.hasOwn(owner, name) ? owner[name] : undefined);

function globalNamed(name) {
  return entry(interfaces, name) ?? entry(api.Window, name) ?? entry(api.ServiceWorkerGlobalScope, name);
}

function memberNamed(name, global) {
  const owner = entry(interfaces, INTERFACE_OF_GLOBAL[global] ?? global);
  const exact = entry(owner, `${name}_static`) ?? entry(owner, name);
  if (exact) return exact;
  const candidates = membersByName.get(name) ?? [];
  return candidates.find((member) => lacking(member).length === 0) ?? candidates[0];
}

const rule = {
  meta: { schema: [{ type: "array", items: { type: "string" } }] },
  create(context) {
    const [allowed = []] = context.options;
    const check = (node, name, feature) => {
      const message = complaint(name, feature);
      if (message && !allowed.includes(name)) context.report({ node, message });
    };
    const checkKey = ({ key, computed }) => computed || check(key, key.name, memberNamed(key.name));
    return {
      Program(node) {
        const { through, variables } = context.sourceCode.getScope(node);
        const predefined = variables.filter(({ defs }) => defs.length === 0).flatMap(({ references }) => references);
        for (const { identifier } of [...through, ...predefined]) check(identifier, identifier.name, globalNamed(identifier.name));
      },
      "MemberExpression[computed=false]": ({ object, property }) => check(property, property.name, memberNamed(property.name, object.name)),
      "ObjectPattern > Property": checkKey,
      "CallExpression[callee.object.name='Object'][callee.property.name='assign'] > ObjectExpression > Property": checkKey,
    };
  },
};

/** `allowed` names what the script does not rely on. */
export const oldestBrowsers = (allowed = []) => ({
  languageOptions: { ecmaVersion: EDITION },
  plugins: { compatibility: { rules: { "oldest-browsers": rule } } },
  rules: { "compatibility/oldest-browsers": ["error", allowed] },
});
