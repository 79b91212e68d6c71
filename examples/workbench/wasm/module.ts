// The module travels inside the script, so nothing is fetched or looked for. tools/pack.js makes this form.

declare const PACKED_WASM: string;

const BLOCK_BYTES = 8192;

export async function unpack(): Promise<ArrayBuffer> {
  const text = atob(PACKED_WASM);
  const gzipped = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) gzipped[at] = text.charCodeAt(at);
  const stream = new Response(gzipped).body?.pipeThrough(new DecompressionStream("gzip"));
  const blocks = new Uint8Array(await new Response(stream).arrayBuffer());

  const count = Math.ceil(blocks.length / (BLOCK_BYTES + 1));
  const wasm = new Uint8Array(blocks.length - count);
  for (let place = 0; place < count; place++) {
    const start = place * (BLOCK_BYTES + 1);
    const [stride, block] = [blocks[start], blocks.subarray(start + 1, start + 1 + BLOCK_BYTES)];
    if (stride) for (let at = stride; at < block.length; at++) block[at] = (block[at] ?? 0) + (block[at - stride] ?? 0);
    wasm.set(block, place * BLOCK_BYTES);
  }
  return wasm.buffer;
}
