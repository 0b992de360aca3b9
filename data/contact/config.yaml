# yaml-language-server: $schema=../../dist/config.schema.json
# A short form that keeps nothing: each message is mailed and then forgotten.
meta:
  title: Contact us
  listed: true
  storage: none
  saveButton: false
  email:
    recipients: hello@example.org
    reply_to: email
    subject: "{{topic}}: message from {{name}}"
  success: |
    ## Thank you

    Your message is on its way. We usually answer within two working days.

form:
  intro:
    type: markdown
    markdown: Have a question, or an idea for the neighbourhood? Write to us and we will answer by email.
  name:
    type: textinput
    label: Your name
    autocomplete: name
    column: is-half
  email:
    type: email
    label: Email address
    autocomplete: email
    tooltip: We use it only to answer this message.
    column: is-half
  topic:
    type: dropdown
    label: Topic
    empty_label: Choose a topic
    column: is-half
    choices:
      - General question
      - Room booking
      - Volunteering
      - Feedback
  message:
    type: textarea
    label: Message
    rows: 6
    column: is-full
    validation:
      maxlength: 2000
