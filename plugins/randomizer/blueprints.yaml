name: Randomizer
version: 1.0.0
description: Serves a random listed form

form:
  route:
    type: textinput
    label: Address
    tooltip: A path that begins with /, such as /random.
    validation:
      match: '^/\S+$'
  filters:
    type: fieldset
    label: Only forms with this taxonomy
    children:
      category:
        type: textinput
        clone: true
        validation: { required: false }
      tag:
        type: textinput
        clone: true
        validation: { required: false }
  filter_combinator:
    type: radioset
    label: A form needs all of these (and), or any (or)
    choices: [and, or]
