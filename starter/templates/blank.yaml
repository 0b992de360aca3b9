meta:
  title: __TITLE__
  # Each person's answers are a record of their own.
  storage: individual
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
