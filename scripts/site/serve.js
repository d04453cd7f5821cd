// usage: node serve.js FOLDER PORT

import { serve } from "./server.js";

const [folder, port] = process.argv.slice(2);
try {
  const { url } = await serve(folder, { port: Number(port) });
  console.log(`Uncouple is at ${url} (Ctrl-C stops it)`);
} catch (error) {
  console.error(`error: cannot serve on port ${port} (${error.code}). Choose another with --port.`);
  process.exit(1);
}
