# yaml-language-server: $schema=../../dist/config.schema.json
# A registration with limited places. /classes?course=pottery&source=poster opens it with a class chosen.
# The school and its classes are invented.
meta:
  title: Evening classes
  listed: true
  storage: individual
  retention: 1y
  quota: 30
  editable: true
  challenge: true
  buttons:
    send: Register
  columns: [name, course, source]
  email:
    - recipients: office@example.org
      subject: "{{name}} for {{course}}"
      reply_to: email
    - recipients: access@example.org
      when: needs != ''
      subject: "Support for {{name}}"
      text: Please talk to **{{name}}** before the first evening.
      reply_to: email
  confirmation:
    to: email
    subject: "Your place in {{course}}"
    text: |
      You have a place in **{{course}}**. We look forward to seeing you.

      If you cannot come, please withdraw by the link below, so that someone else can have your place.
  success: |
    You have a place in **{{course}}**. A confirmation is on its way to {{email}}.

form:
  intro:
    type: markdown
    markdown: |
      Each class runs for ten weeks at Alderbrook School, from 19:00 to 21:00. It is free of charge.
  course:
    type: radioset
    label: Which class would you like to join?
    prefill: true
    choices:
      pottery:
        label: Pottery
        hint: Mondays. Clay and tools are provided.
        quota: 8
      spanish:
        label: Spanish for beginners
        hint: Tuesdays
        quota: 15
      bicycles:
        label: Bicycle repair
        hint: Thursdays. Bring your own bicycle.
        quota: 10
  name:
    type: textinput
    label: Your name
    autocomplete: name
    column: is-half
  email:
    type: email
    label: Email address
    autocomplete: email
    column: is-half
  needs:
    type: textarea
    label: Do you need any support to take part?
    hint: For example, a room without steps, or a hearing loop.
    rows: 2
    validation:
      required: false
  source:
    type: hidden
    label: Came from
    prefill: true
    value: direct
    validation:
      maxlength: 40
