macros:
  - name: with_homes
    description: >
      The rows of a CTE or relation that has payment_id, to select from, with the columns of era_homes added. Reading an
      address takes longer than all else that is done to its payment, so give it only the rows that need a home.

  - name: home_words
    description: >
      Homes, step 1: adds a payment's address lines and its geocode as tagged words.

  - name: home_streets
    description: >
      Homes, step 2: adds `street_words`, the house number and street, from whichever line holds them.

  - name: home_keys
    description: >
      Homes, step 3: finds the unit among the other words, chooses between the typed and the geocoded, and adds the keys.

  - name: first_match
    description: >
      The first stretch of the words that matches the further arguments, one after another. NULL if there is none.

  - name: tagged_words
    description: >
      Upper-case text as standard words, each with its kind before it and a space after it:
      `number:12 name:OAK type:ST , unit_word:APT number:4B `. A word that the seed era_address_words does not know is a
      `number`, an `ordinal`, a `letter`, two `letters` or a `name`.

  - name: any_of
    description: >
      The regular expression for one tagged word of any of these kinds.

  - name: untagged
    description: >
      Tagged words without their kinds.

  - name: run_together
    description: >
      Tagged words as one text, with a space after each number only. So spaces, hyphens and leading zeros do not count:
      `04-B` is `4B` and `LA SALLE` is `LASALLE`. `1-2` is not `12`.

  - name: home_bits
    description: >
      An aggregate in which each plain house number sets one of 61 bits. Groups merge with bit_or. Two numbers are two
      homes and two addresses, so bit_count overstates neither. It settles most groups at no cost, and only the rest
      need with_homes.

  - name: home_count
    description: >
      An aggregate over rows of with_homes: the distinct homes. A street and unit with no ZIP code adds a home only if
      the group does not have it with one.

  - name: with_payment_ids
    description: >
      An analyst's own CTE of counted payments, with the two columns that homes need. If it has left them out, each
      address's first payment stands for it.
