# yaml-language-server: $schema=../../dist/config.schema.json
# live.yaml, beside this file, builds the preview.
meta:
  title: Make your email signature
  listed: true
  storage: individual
  success: Your details are filed with the office.

form:
  intro:
    type: markdown
    markdown: Fill this in, copy the preview, and paste it into the signature settings of your mail program.
  name:
    type: textinput
    label: Name
    autocomplete: name
    column: is-half
  role:
    type: textinput
    label: Role
    column: is-half
    validation:
      required: false
  email:
    type: email
    label: Email address
    autocomplete: email
    column: is-half
  phone:
    type: textinput
    label: Phone
    autocomplete: tel
    column: is-half
    validation:
      required: false
  colour:
    type: radioset
    label: Colour
    choices: [Forest, Ocean, Brick]
    default: Forest
  extras:
    type: checklist
    label: Also show
    alignment: vertical
    choices: [Office hours, Website]
    default: Website
    validation:
      required: false
