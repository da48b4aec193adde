models:
  - name: protection_notices
    description: >
      One warning that names the marts which read payments and declare no protection, if there are any. It is a view,
      so that it also names a mart that was added and built by itself.

  - name: disclosure_notices
    description: >
      One warning per mart that publishes figures from which a reader might work out a suppressed cell, or what was
      paid for a few homes.
