# yaml-language-server: $schema=__SCHEMA__
meta:
  title: __TITLE__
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
