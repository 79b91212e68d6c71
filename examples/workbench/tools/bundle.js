// What the page and the package share of their making.

import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/**
 * One script of an entry point and all that it imports.
 * @param {string} entry
 * @param {Record<string, string>} constants Text for the names that the sources only declare.
 * @param {import("esbuild").BuildOptions} options
 */
export async function bundle(entry, constants, options) {
  const define = Object.fromEntries(Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]));
  const settings = { entryPoints: [entry], bundle: true, charset: /** @type {const} */ ("utf8"), target: "es2022" };
  const { outputFiles } = await build({ ...settings, ...options, define, write: false });
  return outputFiles.map((file) => file.text).join("");
}

/** @param {string} path */
export async function saySize(path) {
  const bytes = await readFile(path);
  const [plain, gzipped] = [bytes, gzipSync(bytes)].map((form) => Math.round(form.length / 1000));
  console.log(`${path}: ${plain} kB, ${gzipped} kB gzipped`);
}
