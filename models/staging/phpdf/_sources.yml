sources:
  - name: era
    schema: raw
    description: The inputs of the ERA method, as text under canonical names.
    tables:
      - name: phpdf_payments
        description: >
          Treasury's participant household payment data files (PHPDFs). One row per payment as a grantee reported it.
          Confidential. Some vintages carry HUD's geocode in the row.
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
          - {name: amount_of_payment, description: The payment in dollars.}
          - {name: date_of_payment, description: When it was paid.}
          - {name: type_of_assistance, description: What it paid for.}
          - {name: start_date, description: The first day that it covers.}
          - {name: end_date, description: The last day that it covers.}
          - name: submission_file
            description: "The name of the file that the grantee submitted, from the File column."
          - {name: program, description: ERA 1 or ERA 2.}
          - {name: recipient_name, description: The grantee's name.}
          - {name: recipient_state, description: The grantee's state.}
          - {name: era_application_number, description: "The grantee's ERA1 id, where given."}
          - {name: slt_application_number, description: "The grantee's ERA2 id, where given."}
          - {name: development_code, description: The key to a separate geocode file.}
          - {name: std_addr, description: The street as HUD's geocoder standardised it.}
          - {name: apt_no, description: "The unit, or 1SUD for a dwelling of one unit."}
          - {name: std_st, description: The standardised state.}
          - {name: std_zip5, description: The standardised ZIP code.}
          - {name: state_fips, description: The geocoded state's FIPS code.}
          - {name: curcnty, description: The geocoded county's three digits.}
          - {name: curcosub, description: The geocoded county subdivision's code.}
          - {name: place, description: The geocoded place's code.}
          - {name: tract, description: The geocoded tract's six digits. Optional.}
          - {name: msg, description: How exact the geocode is.}
          - {name: msgusps, description: How well the address matches the Postal Service's.}

      - name: phpdf_geocodes
        description: HUD's geocodes of a PHPDF. One row per payment. Confidential.
        config: {meta: {holds_payments: true}}
        columns:
          - {name: file_id, description: "{{ doc('payment_file_id') }}"}
          - {name: file_name, description: The file's name.}
          - {name: source_row, description: "{{ doc('payment_source_row') }}"}
          - {name: geocode_key, description: "The payment's development_code, in some vintages misspelt."}
          - {name: std_addr, description: The street as HUD's geocoder standardised it.}
          - {name: apt_no, description: "The unit, or 1SUD for a dwelling of one unit."}
          - {name: std_st, description: The standardised state.}
          - {name: std_zip5, description: The standardised ZIP code.}
          - {name: state_fips, description: The geocoded state's FIPS code.}
          - {name: curcnty, description: The geocoded county's three digits.}
          - {name: curcosub, description: The geocoded county subdivision's code.}
          - {name: place, description: The geocoded place's code.}
          - {name: tract, description: The geocoded tract's six digits. Optional.}
          - {name: msg, description: How exact the geocode is.}
          - {name: msgusps, description: How well the address matches the Postal Service's.}

      - name: census_geocodes
        description: Replies of the Census geocoder, as `geocode` stores them. One row per address. Confidential.
        config: {meta: {holds_payments: true}}
        columns:
          - {name: file_id, description: "{{ doc('payment_file_id') }}"}
          - {name: file_name, description: The file's name.}
          - {name: source_row, description: "{{ doc('payment_source_row') }}"}
          - name: sent_street
            description: The street that was asked about, before its accents were removed for sending.
          - {name: sent_city, description: Its city.}
          - {name: sent_state, description: Its state.}
          - {name: sent_zip5, description: Its ZIP code.}
          - {name: match_status, description: "Match, No_Match or Tie."}
          - {name: match_type, description: Exact or Non_Exact.}
          - {name: matched_address, description: The address that the geocoder found.}
          - {name: state_fips, description: Its state's FIPS code.}
          - {name: county_fips, description: Its county's three digits.}
          - {name: tract, description: Its tract's six digits. Replies that version 0.1 stored have none.}
