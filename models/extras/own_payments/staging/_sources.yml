sources:
  - name: era
    schema: raw
    tables:
      - name: template_payments
        description: >
          One's own payments: an upload in Treasury's template, or any export with its mapping. One row per payment.
          Confidential.
        config: {meta: {holds_payments: true}}
        columns:
          - {name: file_id, description: "{{ doc('payment_file_id') }}"}
          - {name: file_name, description: The file's name.}
          - {name: source_row, description: "{{ doc('payment_source_row') }}"}
          - {name: address_line_1, description: The assisted home's street address.}
          - {name: address_line_2, description: "Its second line, often the unit."}
          - {name: address_line_3, description: Its third line.}
          - {name: city_name, description: Its city.}
          - {name: state_code, description: Its state's postal code.}
          - {name: zip5, description: Its ZIP code.}
          - {name: zip4, description: The four digits after the ZIP code.}
          - {name: payee_type, description: Who was paid.}
          - {name: amount_of_payment, description: The payment in dollars. A bar divides those of several columns.}
          - {name: date_of_payment, description: When it was paid.}
          - {name: type_of_assistance, description: What it paid for.}
          - {name: start_date, description: The first day that it covers.}
          - {name: end_date, description: The last day that it covers.}
          - {name: case_id, description: The holder's own id of the case. It never leaves the private folder.}
          - {name: payee_name, description: Who was paid. It never leaves the private folder.}
          - {name: full_address, description: The assisted home's address in one cell.}
          - {name: status, description: "Whether it cleared, or is void."}
          - {name: debit_credit, description: "Which way the money went, or an amount that came back."}
          - {name: check_number, description: The payment's number. It never leaves the private folder.}
          - {name: payee_address, description: The payee's own address. It never leaves the private folder.}
          - {name: amount_unit, description: "From the mapping: dollars or cents."}
          - {name: amount_sign, description: "From the mapping: whether payments are positive or negative."}
          - {name: date_order, description: "From the mapping: month_first, day_first or year_first."}
          - {name: time_zone, description: "From the mapping: where times in UTC are read, as America/Chicago."}
          - {name: sheet_row, description: The row as a spreadsheet numbers it.}
          - name: other_cells
            description: >
              JSON objects for cells that are not mapped, and look like a status, a sign, a total or an amount. Only an
              amount has its value.
          - {name: headers, description: "Each field's header, as JSON."}
          - {name: day_zero, description: The day from which its workbook counts a date that is a plain number.}
          - {name: books_total, description: "From the mapping: what the books say that the file adds up to."}

      - name: user_payment_files
        description: Your own CSV that says whose payments an upload or an export holds. One row per file.
        columns:
          - {name: file_id, description: "{{ doc('payment_file_id') }}"}
          - {name: file_name, description: The file's name.}
          - {name: source_row, description: "{{ doc('payment_source_row') }}"}
          - {name: payment_file, description: "The file's name, with as much of its folder as tells it apart."}
          - {name: vintage, description: The vintage whose program and valid dates it has.}
          - {name: grantee_id, description: "The grantee's ERA1 id, ERA2 id or joined id, or a program's state or county."}
          - {name: reason, description: Your own note.}

      - name: user_payment_columns
        description: Your own CSV that says which column of an export holds a field. The loader applies it.
        columns:
          - {name: file_id, description: "{{ doc('payment_file_id') }}"}
          - {name: file_name, description: The file's name.}
          - {name: source_row, description: "{{ doc('payment_source_row') }}"}
          - {name: payment_file, description: "The export's name, with as much of its folder as tells it apart."}
          - {name: field, description: A column of template_payments.}
          - {name: column, description: The header of the export's column that holds it.}
          - {name: value, description: "In place of a column, the field's value in each row."}
