# yaml-language-server: $schema=__SCHEMA__
meta:
  title: __TITLE__
  # shared: everyone with the address sees and changes the same answers.
  # individual: each person has a record of their own. none: answers are only delivered.
  storage: shared
  # To have Send deliver a mail, take the # off the next two lines.
  # email:
  #   recipients: office@example.org

form:
  name:
    type: textinput
    label: Your name
  message:
    type: textarea
    label: Message
    validation:
      required: false
