macros:
  - name: cell_closing_suffix
    description: The commonest last words of a street.
  - name: cell_other_suffix
    description: Other last words of a street. Park, Hill and the like are left out, because cities have them too.
  - name: cell_unit_marker
    description: Words that name a unit or a building.
  - name: cell_side_word
    description: A direction, a letter or a part of a house. After a street, it may be the street's or the city's.
