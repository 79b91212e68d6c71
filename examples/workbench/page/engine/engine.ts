import { type Bytes, fromJson } from "../../wasm/instance.js";
import type { Calls, FileRequest, FromWorker, ToWorker } from "./protocol.js";

/** worker.ts, which the bundler puts here. */
declare const WORKER_SCRIPT: string;

const script = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));
const NO_BYTES = new Uint8Array();

/** One instance of the library, in a worker of its own. */
export class Engine {
  onProgress: (share: number) => void = () => {};
  readonly #worker = new Worker(script);
  readonly #waiting: { resolve(answer: Bytes): void; reject(error: Error): void }[] = [];

  constructor(wasm: ArrayBuffer) {
    this.#worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if ("progress" in data) this.onProgress(data.progress);
      else if ("answer" in data) this.#waiting.shift()?.resolve(data.answer);
      else this.#waiting.shift()?.reject(new Error(data.failure));
    };
    this.#worker.onerror = () => {
      for (const { reject } of this.#waiting.splice(0)) reject(new Error("the browser would not start a worker"));
    };
    this.#worker.postMessage({ wasm } satisfies ToWorker);
  }

  async ask<Call extends keyof Calls>(call: Call, request: Calls[Call]["request"], bytes: Bytes = NO_BYTES) {
    return fromJson<Calls[Call]["answer"]>(await this.#send({ page: { [call]: request } }, bytes));
  }

  write(request: FileRequest, bytes: Bytes = NO_BYTES): Promise<Bytes> {
    return this.#send({ page: request }, bytes);
  }

  /** Ends its work at once. Whatever awaits an answer is never resumed. */
  stop(): void {
    this.#worker.onmessage = null;
    this.#worker.terminate();
  }

  #send(request: object, bytes: Bytes): Promise<Bytes> {
    this.#worker.postMessage({ request, bytes } satisfies ToWorker);
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }
}
