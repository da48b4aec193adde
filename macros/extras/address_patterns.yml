macros:
  - name: closing_suffix
    description: The commonest last words of a street.
  - name: other_suffix
    description: Other last words of a street. Park, Hill and the like are left out, because cities have them too.
  - name: unit_marker
    description: Words that name a unit or a building.
  - name: side_word
    description: A direction, a letter or a part of a house. After a street, it may be the street's or the city's.
  - name: saint_name
    description: Names before which St is more often Saint, and the city's, than Street.
  - name: city_prefix
    description: Common first words of a city's name.
  - name: city_suffix
    description: Common last words of a city's name.
  - name: direction_word
    description: North, N, N.W. and the like.
