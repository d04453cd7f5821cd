// usage: node lint.js
//
// Holds the stylesheets, and the versions that the manual names, to scripts/site/browsers.js.

import { readFileSync } from "node:fs";
import { OLDEST_IN_WORDS } from "../../../scripts/site/browsers.js";
import { stylesheets } from "../../../scripts/site/styles.js";
import { styleFaults } from "./styles.js";

const faults = styleFaults(stylesheets());
const manual = readFileSync(new URL("../../../docs/hosting.md", import.meta.url), "utf8");
if (!manual.includes(OLDEST_IN_WORDS)) faults.push(`docs/hosting.md: it should name ${OLDEST_IN_WORDS}`);

for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
