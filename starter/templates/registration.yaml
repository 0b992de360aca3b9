meta:
  title: __TITLE__
  storage: individual
  # The form takes this many registrations.
  quota: 40
  # People can change or withdraw theirs later.
  editable: true
  email:
    # Put your own address here.
    recipients: office@example.org
    subject: "{{name}} has registered"
  confirmation:
    to: email
    text: Thank you, {{name}}. Your place is booked.
    answers: true

form:
  name:
    type: textinput
    label: Your name
    autocomplete: name
  email:
    type: email
    label: Your email address
    hint: We send your confirmation here.
    autocomplete: email
  meal:
    type: radioset
    label: What would you like to eat?
    choices:
      - Meat
      - Vegetarian
      - Nothing
  brings_guest:
    type: checkbox
    label: I am bringing a guest
    validation:
      required: false
  guest:
    type: textinput
    label: Your guest's name
    # This is asked only while the box above is ticked.
    visible: brings_guest
