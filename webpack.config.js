require("tsx/cjs");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const CssPlugin = require("mini-css-extract-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const { DefinePlugin } = require("webpack");
const { generatedFiles } = require("./scripts/build/generated-files");
const { helpEntries, stripHelp } = require("./scripts/build/help");
const { FUNCTIONS_ENTRY, FUNCTIONS_MODULES, takenFromEntry, withEveryExport } = require("./scripts/build/one-scope");
const { packText, UNPACK } = require("./scripts/build/pack-text");
const { withEnglishMessages, translationsScript } = require("./scripts/build/translations");
const { UNIVER_GLOBAL, UNIVER_PACKAGES } = require("./scripts/build/univer");

const PAGES = ["taskpane", "sandbox"];

/** stdlib brings its own copies of these, which every browser has. */
const BUILT_IN = {
  "@stdlib/array-float64": "Float64Array",
  "@stdlib/array-uint8": "Uint8Array",
  "@stdlib/array-uint16": "Uint16Array",
  "@stdlib/array-uint32": "Uint32Array",
  "@stdlib/constants-float64-ninf": "-Infinity",
  "@stdlib/constants-float64-pinf": "Infinity",
  "@stdlib/math-base-assert-is-nan": "Number.isNaN",
  "@stdlib/math-base-special-exp": "Math.exp",
};

const TS_LOADER = {
  loader: "ts-loader",
  options: {
    transpileOnly: true,
    onlyCompileBundledFiles: true,
    compilerOptions: { noEmit: false, incremental: false, tsBuildInfoFile: null },
    getCustomTransformers: () => ({ before: [stripHelp] }),
  },
};

const rewriting = (rewrite) => [{ loader: require.resolve("./scripts/build/rewrite-loader"), options: { rewrite } }];

/** These run before the TypeScript loader, and only make `functions.js` smaller. */
const SLIMMING_RULES = [
  { include: FUNCTIONS_ENTRY, layer: "functions", use: rewriting(withEveryExport) },
  {
    include: FUNCTIONS_MODULES,
    oneOf: [{ issuerLayer: "functions", use: rewriting(withEnglishMessages) }, { use: rewriting(takenFromEntry) }],
  },
  { include: join(__dirname, "src", "hosts", "translations.ts"), use: rewriting(translationsScript) },
];

/** @param {{ quick?: string }} env `quick` is a folder for a build that is not minified. */
module.exports = ({ quick } = {}) => ({
  name: quick ? "quick" : "production",
  mode: quick ? "development" : "production",
  devtool: false,
  context: __dirname,
  target: ["web", "es2020"],
  // Both pages take the engine from functions.js, which needs nothing of theirs.
  entry: {
    translations: "./src/hosts/translations.ts",
    functions: FUNCTIONS_ENTRY,
    taskpane: { import: "./src/hosts/excel/taskpane.ts", dependOn: "functions" },
    sandbox: { import: "./src/hosts/sandbox/main.tsx", dependOn: "functions" },
  },
  output: {
    path: quick ?? join(__dirname, "dist"),
    clean: true,
    // Relative to the page, so the site works under any path.
    publicPath: "",
    globalObject: "globalThis",
  },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  externalsType: "var",
  externals: [BUILT_IN, Object.fromEntries(UNIVER_PACKAGES.map((name) => [name, `${UNIVER_GLOBAL}["${name}"]`]))],
  module: {
    rules: [
      { test: /\.tsx?$/, use: [quick ? require.resolve("./scripts/build/quick-loader") : TS_LOADER] },
      { test: /\.css$/, use: [CssPlugin.loader, "css-loader"], sideEffects: true },
      ...(quick ? [] : SLIMMING_RULES),
    ],
  },
  plugins: [
    new DefinePlugin({ STRIPPED_HELP: DefinePlugin.runtimeValue(() => JSON.stringify(helpEntries()), true) }),
    new CssPlugin(),
    page("taskpane.html", "src/hosts/excel/taskpane.html", "taskpane"),
    page("index.html", "src/hosts/sandbox/index.html", "sandbox"),
    new CopyPlugin({
      patterns: [
        "assets/*.png",
        { from: "examples/*.xlsx", noErrorOnMissing: true },
        { from: "LICENSE", to: "LICENSE.txt" },
      ],
    }),
    generatedFiles,
    ...(quick ? [] : [packText]),
  ],
  optimization: {
    // Short names, and neighbouring modules side by side, where gzip finds what they have in common.
    moduleIds: "natural",
    mangleExports: quick ? false : "size",
    // webpack's own minifier has broken working bundles.
    minimizer: [
      new TerserPlugin({
        extractComments: false,
        terserOptions: {
          ecma: 2020,
          // Chosen by the gzipped size, which inlining makes worse.
          compress: {
            passes: 2,
            hoist_funs: true,
            reduce_funcs: false,
            inline: 0,
            keep_fargs: false,
            unsafe_arrows: true,
          },
          mangle: { reserved: [UNPACK] },
          format: { comments: false },
        },
      }),
    ],
    splitChunks: {
      cacheGroups: {
        pane: { name: "pane", chunks: ({ name }) => PAGES.includes(name), minChunks: 2, enforce: true },
      },
    },
  },
  cache: {
    type: "filesystem",
    cacheDirectory: join(__dirname, ".cache", "webpack"),
    version: [__filename, require.resolve("./scripts/build/help")].map((file) => readFileSync(file)).join(),
  },
  performance: false,
  stats: "errors-warnings",
});

function page(filename, template, entry) {
  // The hash keeps a browser from pairing a new page with scripts cached from an earlier release.
  return new HtmlPlugin({
    filename,
    template,
    chunks: ["translations", "functions", entry],
    chunksSortMode: "manual",
    hash: true,
    minify: false,
  });
}
