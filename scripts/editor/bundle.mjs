// Writes the bundle, and the licence of every package that has code in it.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const vendor = "../../deed/server/static/vendor";
const { metafile } = buildSync({
  entryPoints: ["exports.js"],
  outfile: `${vendor}/libraries.js`,
  banner: { js: "// CodeMirror and idb-keyval, bundled by scripts/bundle_editor.sh. Their licences are in LICENSES.txt." },
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2020",
  metafile: true,
});
const folders = Object.keys(metafile.inputs).flatMap((path) => path.match(/^node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []);
const notices = [...new Set(folders)].sort().map((folder) => {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const [licence] = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  return `==== ${name} ${version} ====\n\n${readFileSync(`${folder}/${licence}`, "utf8").trim()}\n`;
});
writeFileSync(`${vendor}/LICENSES.txt`, notices.join("\n"));
