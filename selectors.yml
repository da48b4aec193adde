selectors:
  - name: era
    description: ERA's marts and input checks, and all that they read.
    definition: {method: tag, value: era, parents: true, indirect_selection: buildable}

  - name: hsi
    description: HSI's marts and input checks, and all that they read.
    definition: {method: tag, value: hsi, parents: true, indirect_selection: buildable}

  - name: nsp
    description: NSP's marts and input checks, and all that they read.
    definition: {method: tag, value: nsp, parents: true, indirect_selection: buildable}

  - name: need
    description: The marts and input checks of filings and low-income renters, and all that they read.
    definition: {method: tag, value: need, parents: true, indirect_selection: buildable}
