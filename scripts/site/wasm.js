const HEADER_BYTES = 8;
const CUSTOM_SECTION = 0;

/** A module without its custom sections: mostly function names, a quarter of its gzipped size. */
export function stripped(module) {
  const kept = [module.subarray(0, HEADER_BYTES)];
  // A section is one byte of kind, its length in LEB128, and its contents.
  for (let start = HEADER_BYTES, end; start < module.length; start = end) {
    let length = 0;
    end = start + 1;
    for (let weight = 1, more = true; more; weight *= 128, end++) {
      length += (module[end] % 128) * weight;
      more = module[end] >= 128;
    }
    end += length;
    if (module[start] !== CUSTOM_SECTION) kept.push(module.subarray(start, end));
  }
  return Buffer.concat(kept);
}
