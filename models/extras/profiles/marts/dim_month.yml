models:
  - name: dim_month
    description: >
      One row per month, from the first to the last that any mart has. Join it to a mart's month_start or
      month_of_payment.
    constraints:
      - {type: primary_key, columns: [month_start]}
    columns:
      - {name: month_start, data_type: date, description: "The first day of the month."}
      - {name: month_end, data_type: date, description: "The last day of the month."}
      - {name: month_name, data_type: varchar, description: "The month's name, such as March 2023."}
      - {name: quarter_start, data_type: date, description: "The first day of its quarter."}
      - {name: calendar_year, data_type: integer, description: "The month's year."}
