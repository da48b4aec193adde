models:
  - name: dim_month
    description: "Each month from the first to the last that any mart has. It joins month_start and month_of_payment."
    constraints:
      - {type: primary_key, columns: [month_start]}
    columns:
      - {name: month_start, data_type: date, description: "The first day of the month."}
      - {name: month_end, data_type: date, description: "Its last day."}
      - {name: month_name, data_type: varchar, description: "Its name, such as March 2023."}
      - {name: quarter_start, data_type: date, description: "The first day of its quarter."}
      - {name: calendar_year, data_type: integer, description: "Its year."}
