# yaml-language-server: $schema=../../dist/config.schema.json
# Computed fields, answers inside text, and rules that compare one field with another.
meta:
  title: Travel expenses
  listed: true
  storage: individual
  email:
    recipients: accounts@example.org
    subject: "Expenses {{_reference}}: {{name}}, {{due}}"
  success: Thank you, {{name}}. We will transfer **€{{due}}** within two weeks.

form:
  name:
    type: textinput
    label: Your name
    autocomplete: name
  trip:
    type: fieldset
    children:
      start:
        type: date
        label: First day
        column: is-one-third
      end:
        type: date
        label: Last day
        column: is-one-third
        validation:
          rule: end >= start
          message: The last day cannot be before the first.
      nights:
        type: computed
        label: Nights away
        expression: days(start, end)
        column: is-one-third
  items:
    type: clone
    label: Your expenses
    item_label: Expense
    add_label: Add an expense
    max: 30
    children:
      what:
        type: textinput
        label: What for
        column: is-5
      count:
        type: numberinput
        label: Count
        default: 1
        column: is-2
        validation:
          min: 1
      price:
        type: numberinput
        label: Price
        step: 0.01
        suffix: €
        column: is-3
        validation:
          min: 0
      total:
        type: computed
        label: Total
        expression: items.count * items.price
        decimals: 2
        suffix: €
        column: is-2
  advance:
    type: numberinput
    label: Advance you received
    step: 0.01
    suffix: €
    column: is-half
    validation:
      required: false
      min: 0
  due:
    type: computed
    label: We owe you
    expression: sum(items.total) - advance
    decimals: 2
    suffix: €
    column: is-half
    validation:
      rule: due >= 0
      message: The advance is more than your expenses. Please talk to accounts.
  iban:
    type: textinput
    label: IBAN
    hint: Leave it empty if we should use the account of your salary.
    validation:
      required: false
      format: iban
  notice:
    type: markdown
    visible: sum(items.total) > 100
    markdown: Your expenses are above €100, so we need receipts before we can pay **€{{due}}**.
  receipts:
    type: upload
    label: Receipts
    validation:
      required: sum(items.total) > 100
      fileext: pdf, jpg, jpeg, png
