// Runs the library away from the page, and answers in the order of the requests.

import { instantiate, type Run } from "../../wasm/instance.js";
import type { FromWorker, ToWorker } from "./protocol.js";

const send = (message: FromWorker) => postMessage(message);
let ready: Promise<Run>;

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if ("wasm" in data) {
    ready = instantiate(data.wasm, (progress) => send({ progress }));
    return;
  }
  try {
    send({ answer: (await ready)(data.request, data.bytes) });
  } catch (error) {
    send({ failure: error instanceof RangeError ? error.message : `the library could not go on (${error})` });
  }
});
