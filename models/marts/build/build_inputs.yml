models:
  - name: build_inputs
    description: One row per input file that the build used.
    constraints:
      - {type: primary_key, columns: [folder, file_name, content_hash]}
    columns:
      - name: folder
        data_type: varchar
        description: >-
          The path of the file's folder, starting with the name of the data folder. If that data folder holds payments
          of your own, a number stands for the path.
      - name: file_name
        data_type: varchar
        description: >-
          The file's name. A file inside a zip archive is written as archive.zip/file. A number stands for the name of
          a file of your own payments, and for those of its mapping, its owner and your saved reviews.
      - {name: content_hash, data_type: varchar, description: SHA-256 of the unpacked content.}
      - name: kind
        data_type: varchar
        description: >-
          The kind of input that the file was recognised as, which is the name of its table in the schema raw.
      - name: row_count
        data_type: bigint
        description: "The number of rows read, not counting headers and empty rows."
      - name: is_synthetic
        data_type: boolean
        description: "True when the name of the file or its folder holds the word synthetic."
      - {name: is_repeat, data_type: boolean, description: "True for a second copy of a file, which is not read again."}
