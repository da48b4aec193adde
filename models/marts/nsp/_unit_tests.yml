unit_tests:
  - name: fifty_one_percent_is_eligible
    model: nsp_block_group
    description: "A part with nobody in it is not."
    overrides:
      vars: {nsp_eligible_pct: 51}
    given:
      - input: ref('nsp_risk_scores')
        format: csv
        rows: |
          block_group,persons,persons_under_120_ami
          1,100,51
          2,1000,509
          3,0,0
          4,,
    expect:
      format: csv
      rows: |
        blkgrp,middle_low_mod_eligible
        1,Y
        2,N
        3,N
        4,
