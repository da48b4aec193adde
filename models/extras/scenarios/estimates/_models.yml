models:
  - name: hsi_scenario_weights
    description: >-
      One row per scenario and alpha or gamma weight. A weight that the scenario does not give is the one that the
      published index uses in this build. It is empty unless a file of weights has a column `scenario`.

  - name: hsi_scenario_rates
    description: "One row per scenario, tenure, state, income category and period, with the percent at risk."

  - name: hsi_scenario_indexes
    description: "One row per scenario, county and period, with the index under the scenario's weights."
    data_tests:
      # This fails if you change the index's own models in a way that the scenarios do not follow.
      - every_row:
          name: unchanged_weights_give_the_published_index
          arguments:
            condition: "scenario <> '' or coalesce(abs(hsi - published_hsi) < 1e-6, published_hsi is null)"

unit_tests:
  - name: a_scenario_replaces_only_its_own_weights
    model: hsi_scenario_weights
    given:
      - input: ref('stg_weights__own')
        rows:
          - {scenario: a, weight_key: "renter, 6", weight: 8}
          - {scenario: b, weight_key: "renter, eviction, very likely", weight: 50}
          - {scenario: null, weight_key: "renter, 6", weight: 5}
      - input: ref('stg_weights__alphas')
        rows: [{tenure: renter, category: 6, alpha_pct: 5}]
      - input: ref('stg_weights__gammas')
        rows: [{tenure: renter, question: eviction, answer: very likely, gamma_pct: 100}]
    expect:
      rows:
        - {scenario: "", category: 6, weight: 5}
        - {scenario: "", category: null, weight: 100}
        - {scenario: a, category: 6, weight: 8}
        - {scenario: a, category: null, weight: 100}
        - {scenario: b, category: 6, weight: 5}
        - {scenario: b, category: null, weight: 50}
