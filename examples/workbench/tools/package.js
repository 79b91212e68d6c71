// Writes dist/package/ from package/ and target/package.wasm.

import { execFileSync } from "node:child_process";
import { copyFile, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { gzipAsync } from "@gfx/zopfli";
import { bundle, saySize } from "./bundle.js";
import { pack } from "./pack.js";

const OUT = "dist/package";
const TYPES = "target/types";
/** Bundlers keep a comment that starts so. */
const LICENCE = `/*! bharat-idn, under the MIT licence. It contains other crates and Unicode's data, some under the Mozilla Public
 * License 2.0. Their notices are in the package's NOTICES.txt, which should go with any copy. */`;

const cargo = await readFile("../../Cargo.toml", "utf8");
/** @param {string} key */
const ofTheLibrary = (key) => JSON.parse(cargo.match(new RegExp(`^${key} = (.*)$`, "m"))?.[1] ?? "");
const manifest = {
  ...Object.fromEntries(["name", "version", "description", "license", "keywords"].map((it) => [it, ofTheLibrary(it)])),
  type: "module",
  main: "./index.js",
  types: "./index.d.ts",
  exports: {
    ".": { types: "./index.d.ts", default: "./index.js" },
    "./NOTICES.txt": "./NOTICES.txt",
    "./package.json": "./package.json",
  },
  sideEffects: false,
  engines: { node: ">=20" },
};

await rm(OUT, { recursive: true, force: true });
await mkdir(OUT, { recursive: true });
const wasm = await pack("target/package.wasm", (bytes) => gzipAsync(bytes, { numiterations: 1 }));
const script = await bundle("package/index.ts", { PACKED_WASM: wasm }, { format: "esm", banner: { js: LICENCE } });
await writeFile(`${OUT}/index.js`, script);
await writeFile(`${OUT}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
await copyFile("package/README.md", `${OUT}/README.md`);
await copyFile("target/package.txt", `${OUT}/NOTICES.txt`);
await copyFile("../../LICENSE", `${OUT}/LICENSE`);
execFileSync("node_modules/.bin/tsc", ["--project", "package", "--outDir", TYPES], { stdio: "inherit" });
for (const file of ["index.d.ts", "types.d.ts"]) await copyFile(`${TYPES}/package/${file}`, `${OUT}/${file}`);
await saySize(`${OUT}/index.js`);
