// What made this page: the version, the settings, the inputs and the build's warnings.

function aboutView() {
  const [inputs, notices, all] = [tables.inputs.all(), tables.notices.all(), [...settings.values()]];
  const changed = all.filter((row) => !row.is_default);
  const answer = sentences(
    `housing-warehouse ${setting("version")} made this page from ${counted(inputs.length, "input file")}.`,
    changed.length ? `${counted(changed.length, "setting differs", "settings differ")} from the release.` : "Each setting is as released.",
    "It holds only figures from the published marts: no address, and no payment.",
  );
  const isHash = (text) => /^[0-9a-f]{32,}$/.test(text);
  const brief = (text) => (isHash(text) ? `${text.slice(0, 12)}…` : text);
  const settingTable = dataTable("settings", all, [
    { title: "Setting", value: "setting", searched: true },
    { title: "Kind", value: "kind", searched: true },
    { title: "Value", value: "setting_value", text: brief },
    { title: "As released", value: "default_value", text: brief },
    { title: "Changed", value: (row) => (row.is_default ? "No" : ["Yes", row.note].filter(Boolean).join(": ")) },
  ], { search: "Filter settings", limit: Math.max(8, changed.length) });
  const inputTable = dataTable("inputs", inputs, [
    { title: "File", value: "file_name", searched: true },
    { title: "Folder", value: "folder", searched: true },
    { title: "Read as", value: "kind", searched: true },
    { title: "Rows", value: "row_count", format: whole },
    { title: "Synthetic", value: "is_synthetic", text: yesOrNo },
    { title: "SHA-256", value: "content_hash", text: brief },
  ], { search: "Filter files", limit: 10 });
  const noticeTable = dataTable("warnings", notices, [
    { title: "About", value: "method_name" },
    { title: "Warning", value: (notice) => [notice.file_name, notice.message].filter(Boolean).join(": ") },
  ]);
  return [
    heading([nation], "About this build", answer),
    layOut(
      [notices.length > 0 && panel("warnings", "Warnings", null, noticeTable)],
      [panel("settings", "Settings", changed.length > 0 && "The changed ones come first.", settingTable)],
      [inputs.length > 0 && panel("inputs", "Inputs", null, inputTable)],
    ),
  ];
}

function provenance() {
  const changed = [...settings.values()].filter((row) => !row.is_default).length;
  const state = changed ? counted(changed, "changed setting") : "no changed setting";
  const made = `${counted(tables.inputs.length, "input file")}, with ${state} and ${counted(tables.notices.length, "warning")}`;
  return [`Made by housing-warehouse ${setting("version")} from `, linkTo({ href: "#about" }, made), "."];
}
