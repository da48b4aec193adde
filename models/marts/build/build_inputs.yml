models:
  - name: build_inputs
    description: One row per input file that the build used.
    constraints:
      - {type: primary_key, columns: [folder, file_name, content_hash]}
    columns:
      - {name: folder, data_type: varchar, description: "The file's folder, from the data folder's own name down."}
      - {name: file_name, data_type: varchar, description: "The file's name. A member of a zip is archive.zip/member."}
      - {name: content_hash, data_type: varchar, description: SHA-256 of the unpacked content.}
      - {name: kind, data_type: varchar, description: "What the file was taken for: its relation in schema raw."}
      - {name: row_count, data_type: bigint, description: "Rows read, without headers and empty rows."}
      - {name: is_synthetic, data_type: boolean, description: "True when the name of the file or its folder holds the word synthetic."}
      - {name: is_repeat, data_type: boolean, description: "True for a second copy of a file, which is not read again."}
