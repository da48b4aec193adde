macros:
  - name: address_outline
    description: >
      An address without its street type, its words for a unit, and its punctuation. A finding's id is made from this,
      so the list of words is fixed here, and an edit of the seed era_address_words changes no id.

  - name: payment_outline
    description: >
      The fields of a payment that a saved review shows, in a form that does not depend on how they are spelt.

  - name: is_same_payment
    description: >
      True if a payment in a saved review is one that is found now. The two have the same date and amount, and the same
      case or home. Unless they have the same check number, the payee must agree too.

  - name: finding_id
    description: >
      A finding's id, from the text that identifies it and its place among the findings that have the same text.
