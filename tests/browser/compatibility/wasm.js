// Validates a WebAssembly module with only the features that the oldest supported browsers have.

import loadWabt from "wabt";
import { features, lacking } from "./support.js";

/** WABT's name for each feature, and the compatibility data's. Any other is off. */
const FEATURES = {
  bulk_memory: "bulk-memory-operations",
  exceptions: "exceptionsFinal",
  extended_const: "extended-constant-expressions",
  function_references: "typedFunctionReferences",
  gc: "garbage-collection",
  memory64: "memory64",
  multi_memory: "multiMemory",
  multi_value: "multi-value",
  mutable_globals: "api",
  reference_types: "reference-types",
  relaxed_simd: "relaxed-SIMD",
  sat_float_to_int: "non-trapping-float-to-int-conversions",
  sign_extension: "sign-extension-operations",
  simd: "fixed-width-SIMD",
  tail_call: "tail-calls",
};

const supported = Object.fromEntries(
  Object.entries(FEATURES).map(([flag, name]) => [flag, lacking(features.webassembly[name]).length === 0]),
);

/** Why the module is refused, if it is. */
export async function wasmFault(bytes) {
  const wabt = await loadWabt();
  try {
    wabt.readWasm(new Uint8Array(bytes), supported).validate(supported);
  } catch (error) {
    return error.message;
  }
}
