// The oldest browsers that the site supports. The build lowers the styles to them and names them in
// boot.js's message; scripts/lint and the tests hold styles, scripts and wasm to them.

export const OLDEST = { chrome: "109", firefox: "114", safari: "16.4" };

export const OLDEST_IN_WORDS = `Chrome or Edge ${OLDEST.chrome}, Firefox ${OLDEST.firefox}, Safari ${OLDEST.safari}`;
