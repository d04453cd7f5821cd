// What the oldest supported browsers lack, by MDN's compatibility data.

import { createRequire } from "node:module";
import { OLDEST } from "../../../scripts/site/browsers.js";

export const features = createRequire(import.meta.url)("@mdn/browser-compat-data");

const VERSIONS = { ...OLDEST, edge: OLDEST.chrome, safari_ios: OLDEST.safari };

/** The data gives a version as "16.4", "≤79", "preview" or false. */
function isReached(version, by) {
  const number = String(version).replace("≤", "");
  return /^\d/.test(number) && number.localeCompare(by, "en", { numeric: true }) <= 0;
}

/** The browsers that lack a feature of the data, such as "Firefox 114". `prefixes` are also in use. */
export function lacking(feature, prefixes = []) {
  const support = feature?.__compat?.support;
  if (!support) return [];
  const has = (browser, version) =>
    [support[browser]].flat().some((range) => {
      const isUsable = !range.flags && !range.alternative_name && (!range.prefix || prefixes.includes(range.prefix));
      return isUsable && isReached(range.version_added, version) && !isReached(range.version_removed, version);
    });
  return Object.entries(VERSIONS)
    .filter(([browser, version]) => !has(browser, version))
    .map(([browser, version]) => `${features.browsers[browser].name} ${version}`);
}

/** A sentence if some browser lacks the feature, and else nothing. */
export function complaint(name, feature, prefixes) {
  const browsers = lacking(feature, prefixes);
  return browsers.length > 0 ? `${name} is not in ${browsers.join(", ")}` : undefined;
}
