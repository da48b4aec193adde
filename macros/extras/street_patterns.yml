macros:
  - name: between_words
    description: A pattern for the spaces, full stops or hyphens between two words of a street.
  - name: name_word
    description: A pattern for one word of a street's name, which may have accents and an apostrophe.
  - name: house_pattern
    description: A pattern for a house number, with the letter or fraction that may follow it.
  - name: house_number_words
    description: The words that can stand for a house number, in order from one.
  - name: numbered_road
    description: A pattern for a road that is known by its number, such as County Road 12.
  - name: street_with_type
    description: A pattern for what follows a house number, when the street has a type such as St or Ave.
  - name: street_without_type
    description: A pattern for what follows a house number, when the street has no type that we know.
  - name: box_pattern
    description: A pattern for a post office box and its number.
  - name: not_a_house
    description: A pattern for a number that could be mistaken for a house number, with the word that shows it is not.
