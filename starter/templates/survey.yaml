meta:
  title: __TITLE__
  storage: individual
  saveButton: false
  success: Thank you for your opinion.

form:
  introduction:
    type: markdown
    markdown: |
      This takes about two minutes. We do not ask for your name.
  overall:
    type: rating
    label: How satisfied are you overall?
  details:
    type: matrix
    label: How did you find these?
    rows:
      - The information beforehand
      - The waiting time
      - Our staff
    choices: [Poor, Fair, Good, Very good]
  improvement:
    type: textarea
    label: What should we do better?
    validation:
      required: false
