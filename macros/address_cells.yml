macros:
  - name: cell_closing_suffix
    description: The commonest last words of a street.
  - name: cell_other_suffix
    description: Other last words of a street. Park, Hill and the like are left out, because cities have them too.
  - name: cell_unit_marker
    description: Words that name a unit or a building.
  - name: cell_side_word
    description: A direction, a letter or a part of a house. After a street, it may be the street's or the city's.
  - name: cell_saint
    description: Names before which St is more often Saint, and the city's, than Street.
  - name: cell_city_prefix
    description: Common first words of a city's name.
  - name: cell_city_suffix
    description: Common last words of a city's name.
