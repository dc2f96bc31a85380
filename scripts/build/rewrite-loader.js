/** A webpack loader that passes a file through `options.rewrite(path, source)`. */
module.exports = function rewriteLoader(source) {
  // A rewrite may depend on any file of the project.
  this.cacheable(false);
  return this.getOptions().rewrite(this.resourcePath, source);
};
