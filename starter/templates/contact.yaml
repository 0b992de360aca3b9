meta:
  title: __TITLE__
  storage: individual
  saveButton: false
  email:
    # Put your own address here.
    recipients: office@example.org
    subject: "{{topic}} from {{name}}"
    reply_to: email
  success: Thank you, {{name}}. We will reply soon.

form:
  name:
    type: textinput
    label: Your name
    autocomplete: name
  email:
    type: email
    label: Your email address
    autocomplete: email
  topic:
    type: radioset
    label: What is it about?
    choices:
      - A question
      - A suggestion
      - A complaint
  message:
    type: textarea
    label: Your message
