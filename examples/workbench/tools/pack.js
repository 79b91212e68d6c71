// A module in the form that wasm/module.ts unpacks: blocks, gzipped, in base64.
//
// Much of the module is Unicode's tables of rising offsets, which gzip cannot shrink. So, as in PNG, a block may hold
// each byte's difference from the one a stride before it. Its first byte is that stride, or 0.

import { readFile } from "node:fs/promises";
import { deflateRawSync, gzipSync } from "node:zlib";

const BLOCK_BYTES = 8192;
const STRIDES = [0, 2, 4, 8];
/** Differences hide what a block repeats of its neighbours, so they must gain more than this. */
const HANDICAP = 1.1;

/**
 * @param {string} path
 * @param {(bytes: Buffer) => Uint8Array | Promise<Uint8Array>} gzip
 */
export async function pack(path, gzip = gzipSync) {
  const wasm = await readFile(path);
  const blocks = [];
  for (let at = 0; at < wasm.length; at += BLOCK_BYTES) blocks.push(smallest(wasm.subarray(at, at + BLOCK_BYTES)));
  return Buffer.from(await gzip(Buffer.concat(blocks))).toString("base64");
}

/** @param {Uint8Array} block */
function smallest(block) {
  const forms = STRIDES.map((stride) => {
    const differences = stride ? block.map((byte, at) => byte - (block[at - stride] ?? 0)) : block;
    const bytes = Buffer.concat([Uint8Array.of(stride), differences]);
    return { bytes, cost: deflateRawSync(bytes).length * (stride ? HANDICAP : 1) };
  });
  return forms.reduce((best, form) => (form.cost < best.cost ? form : best)).bytes;
}
