# yaml-language-server: $schema=__SCHEMA__
# Edit this file and reload the page. `formfolder check` explains any mistake.
meta:
  title: Borrow equipment
  listed: true
  # Each person's answers are a record of their own.
  storage: individual
  email:
    recipients: office@example.org
    subject: "Equipment for {{name}}"

form:
  name:
    type: textinput
    label: Your name
    column: is-half
  day:
    type: date
    label: Needed on
    column: is-half
  equipment:
    type: radioset
    label: What do you need?
    choices: [Projector, Camera, Something else]
  details:
    type: textarea
    label: Describe it
    visible: equipment == 'Something else'
  approval:
    type: upload
    label: Written approval
    validation:
      required: false
  signature:
    type: signature
    label: Signature
