// The words that a reader cannot be expected to know. Each is explained in the first block that uses it.

const TERMS = [
  !isOwnScope && [/\bgrantee/i, "A grantee is a state, county or city that got the money from Treasury and paid it out."],
  [/\bsuppressed\b/i, `“Suppressed” means that a figure is withheld, so that no group of under ${setting("era_min_addresses")} addresses shows.`],
  [/\bnot covered\b/i, `“Not covered” means that ${isOwnScope ? "the loaded payments do not reach the county" : "the method has no usable files from a grantee that serves the county"}. Its aid is unknown, and not zero.`],
  [/\bERA[12]\b/, "ERA1 and ERA2 are the program's two rounds, enacted in December 2020 and March 2021."],
  [/\bPHPDF/, "A PHPDF is the method's name for a file of payments."],
  [/\bbridged\b/i, "“Bridged” means that the survey had dropped one question, so we carry its last answers forward."],
].filter(Boolean);

/** Can be called again when the reader has changed what is shown. */
function explainTerms(within) {
  const blocks = [...within.querySelectorAll(".method, .tile, .panel, .gaps")];
  // Neighbouring cells and labels have no space between them.
  const wordsOf = (node) => (node.nodeType === Node.TEXT_NODE ? node.data : node.matches(".map, .terms") ? "" : [...node.childNodes].map(wordsOf).join(" "));
  const texts = blocks.map(wordsOf);
  for (const old of within.querySelectorAll(".terms")) old.remove();
  const firsts = TERMS.map(([pattern, meaning]) => ({ meaning, block: blocks[texts.findIndex((text) => pattern.test(text))] }));
  for (const [block, terms] of grouped(having(firsts, "block"), "block")) {
    const words = html(block.matches(".tile") ? "dd" : "p", { class: "note terms" }, sentences(terms.map(({ meaning }) => meaning)));
    block.insertBefore(words, block.querySelector(":scope > .source, :scope > .control:last-child"));
  }
}
